import { isObject, readField } from '../../addons/api/read-field.ts';
import type { PrintSource } from '../../stories/framework-runtime.ts';
import { createNamer } from '../../stories/snippets/create-namer.ts';
import { printTag } from '../../stories/snippets/layout.ts';
import { createValuePrinter } from '../../stories/snippets/value-printer.ts';
import { EVENT_PREFIX } from './event-args.ts';
import { printProp } from './print-prop.ts';

/** Prints `{ Component, props }` as a tag. */
export const printSource: PrintSource = (output, story) => {
  const result = typeof output === 'function' ? { Component: output } : output;
  const { Component = story.component, props, on } = isObject(result) ? result : {};
  if (typeof Component !== 'function') return undefined;
  const { printValue, take } = createValuePrinter();
  const listeners = Object.entries(on ?? {}).map(([name, value]) => [EVENT_PREFIX + name, value]);
  const given = [...Object.entries(props ?? {}), ...listeners].filter(
    ([, value]) => value !== undefined && !readField(value, 'isAction'),
  );
  const attributes = take(given, ([name, value]) => {
    // A snippet's markup cannot be read back from its function.
    const isSnippet = name === 'children' && typeof value === 'function';
    return printProp(name, value, isSnippet ? name : printValue(value, 1));
  });
  return printTag(createNamer(story)(Component), attributes);
};
