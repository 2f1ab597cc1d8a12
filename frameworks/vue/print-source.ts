import { Comment, Fragment, isVNode, Text, toRaw, type VNode } from 'vue';
import { isObject, readField } from '../../addons/api/read-field.ts';
import type { Args } from '../../channel/events.ts';
import type { PrintedStory, PrintSource } from '../../stories/framework-runtime.ts';
import { createNamer } from '../../stories/snippets/create-namer.ts';
import { createValuePrinter, MAX_SNIPPET_DEPTH } from '../../stories/snippets/value-printer.ts';
import { listDeclared } from './list-declared.ts';
import { plainRenders } from './render-component.ts';
import { escapeText, MarkupPrinter, type SnippetArg } from './snippets/print-markup.ts';
import { printTemplate, usesOwnState } from './snippets/print-template.ts';
import { createScope, findExpression, MARK } from './snippets/slot-scope.ts';

/** A function that returns an object at once, and so has no state of its own. Also when minified. */
const ONLY_RETURNS = /^[^{]*(\{\s*return\b|=>\s*\(\s*\{|=>\s*[\w$]+$)/;
/** The same, where that object has the args under their own name. */
const NAMES_ARGS = /[{,]\s*args\s*[,:}]/;
/** What may be a key of that object. */
const KEY = /[{,]\s*(?:async\s+)?([\w$]+)\s*(?=[,:(}])/g;
const LEFT_OUT = '<!-- … -->';

const printText = (text: string) => escapeText(text).replace(/\uE000(.*?)\uE000/g, '{{ $1 }}');

function createPrinter(story: PrintedStory) {
  const markup = new MarkupPrinter();
  const name = createNamer(story);
  const isComponent = (value: object) => 'setup' in value || 'render' in value || '__name' in value;
  const nameOf = (type: unknown) => {
    const found = name(type);
    return found === 'Component' ? String(readField(type, '__name') ?? found) : found;
  };
  const { printValue, take } = createValuePrinter((value) =>
    isComponent(value) ? nameOf(toRaw(value)) : isVNode(value) ? `h(/* … */)` : undefined,
  );

  function toArg(key: string, value: unknown): SnippetArg {
    const scoped = findExpression(value);
    if (scoped) return { name: key, value: null, code: scoped };
    return {
      name: key,
      value,
      get code() {
        return printValue(value);
      },
    };
  }

  function toSlot(key: string, content: unknown, depth: number): SnippetArg {
    let used: string[] = [];
    let children: string[];
    try {
      let drawn = content;
      if (typeof content === 'function') {
        const props = createScope((probe) => content(probe));
        used = Object.keys(props);
        drawn = content(props);
      }
      children = printChildren(drawn, depth);
    } catch {
      // It needs real props.
      children = [LEFT_OUT];
    }
    // A prop has gone into a longer value of an attribute.
    if (children.some((each) => each.includes(MARK))) children = [LEFT_OUT];
    const scope = used.length ? `{ ${used.join(', ')} }` : undefined;
    return Object.assign(toArg(key, content), { slot: { children, scope } });
  }

  function printChildren(content: unknown, depth: number): string[] {
    if (depth > MAX_SNIPPET_DEPTH) return [LEFT_OUT];
    if (Array.isArray(content))
      return take(content, (each) => printChildren(each, depth).join('\n')).filter(Boolean);
    if (isVNode(content)) return printNode(content, depth + 1);
    return content == null || typeof content === 'boolean' ? [] : [printText(String(content))];
  }

  function printNode({ type, props, children }: VNode, depth: number): string[] {
    if (type === Comment) return [];
    if (type === Text || type === Fragment) return printChildren(children, depth);
    const hasSlots = isObject(children) && !Array.isArray(children);
    const slots = Object.entries(hasSlots ? children : { default: children })
      .filter(([key]) => !/^[_$]/.test(key))
      .map(([key, content]) => toSlot(key, content, depth));
    const attributes = Object.entries(props ?? {}).map(([key, value]) => toArg(key, value));
    return [markup.printElement(nameOf(type), [...attributes, ...slots], depth)];
  }

  function toStoryArgs(args: Args): SnippetArg[] {
    const { component, argTypes } = story;
    const events = listDeclared(component, 'emits');
    return Object.entries(args).map(([key, value]) => {
      const category = argTypes[key]?.table?.category;
      const isContent = key === 'default' || isVNode(value) || category === 'slots';
      if (isContent && !listDeclared(component, 'props').includes(key))
        return toSlot(key, value, 1);
      return Object.assign(toArg(key, value), { isModel: events.includes(`update:${key}`) });
    });
  }

  return { markup, nameOf, printNode, toStoryArgs };
}

/** A story that has state or methods of its own shows as it is written, since that alone is whole. */
export const printSource: PrintSource = (output, story) => {
  if (!isObject(output)) return undefined;
  const { markup, nameOf, printNode, toStoryArgs } = createPrinter(story);
  if (plainRenders.has(output))
    return markup.finish(markup.printElement(nameOf(story.component), toStoryArgs(story.args)));
  if (isVNode(output)) return markup.finish(printNode(output, 1).join('\n'));
  const { template, setup, data, methods, computed, watch } = output;
  const sources = [setup, data].filter(Boolean).map(String);
  if (typeof template !== 'string' || methods || computed || watch) return undefined;
  if (!sources.every((source) => ONLY_RETURNS.test(source))) return undefined;
  const hasBareArgs = sources.some((source) => source.includes('...') || !NAMES_ARGS.test(source));
  const keys = sources.flatMap((source) => [...source.matchAll(KEY)].map(([, key = '']) => key));
  const args = toStoryArgs(story.args);
  return usesOwnState(template, keys, args)
    ? undefined
    : printTemplate(template, args, hasBareArgs);
};
