import { isObject, readField } from '../../addons/api/read-field.ts';
import type { Args } from '../../channel/events.ts';
import type { PrintSource } from '../../stories/framework-runtime.ts';
import type { Markup } from '../../stories/protocol/svelte-csf.ts';
import { createNamer } from '../../stories/snippets/create-namer.ts';
import { printTag } from '../../stories/snippets/layout.ts';
import { createValuePrinter } from '../../stories/snippets/value-printer.ts';
import { fillMarkup } from './csf/fill-markup.ts';
import { EVENT_PREFIX } from './event-args.ts';
import { printProp } from './print-prop.ts';

function printProps(props: [string, unknown][]): string[] {
  const { printValue, take } = createValuePrinter();
  const given = props.filter(([, value]) => value !== undefined && !readField(value, 'isAction'));
  return take(given, ([name, value]) => {
    // A snippet's markup cannot be read back from its function.
    const isSnippet = name === 'children' && typeof value === 'function';
    return printProp(name, value, isSnippet ? name : printValue(value, 1));
  });
}

const printMarkup = (markup: Markup, args: Args) =>
  fillMarkup(markup, {
    printAll: (without) =>
      printProps(Object.entries(args).filter(([name]) => !without.includes(name))),
    find(path) {
      const value = path.reduce<unknown>(
        (owner, key) => (owner == null ? undefined : readField(Object(owner), key)),
        args,
      );
      return { value, code: createValuePrinter().printValue(value, 1) };
    },
  });

/** Prints `{ Component, props }` as a tag, and a `<Story>` as its markup with its args filled in. */
export const printSource: PrintSource = (output, story) => {
  const result = typeof output === 'function' ? { Component: output } : output;
  const { Component = story.component, props, on, markup } = isObject(result) ? result : {};
  if (Array.isArray(markup)) return printMarkup(markup, story.args);
  if (typeof Component !== 'function') return undefined;
  const listeners = Object.entries(on ?? {}).map(([name, value]): [string, unknown] => [
    EVENT_PREFIX + name,
    value,
  ]);
  const attributes = printProps([...Object.entries(props ?? {}), ...listeners]);
  return printTag(createNamer(story)(Component), attributes);
};
