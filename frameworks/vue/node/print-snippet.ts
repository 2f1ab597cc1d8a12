import type { PrintSnippet, WrittenStory } from '../../../server/snippets/written-story.ts';
import { isFunction, type Node, unwrap } from '../../../server/source/syntax.ts';
import { escapeText, MarkupPrinter, type SnippetArg } from '../snippets/print-markup.ts';
import { printTemplate, usesOwnState } from '../snippets/print-template.ts';

/** What a function returns, if that is all that it does. */
function findReturned(node: Node | undefined): Node | undefined {
  if (!isFunction(node) || !node.body) return undefined;
  if (node.body.type !== 'BlockStatement') return unwrap(node.body);
  const [first] = node.body.body;
  return first?.type === 'ReturnStatement' && first.argument ? unwrap(first.argument) : undefined;
}

function toSnippetArgs({ args, docgen }: WrittenStory): SnippetArg[] {
  const findCategory = (name?: string) => docgen?.rows?.find((row) => row.name === name)?.category;
  return args.map((arg) => {
    const { name, value } = arg;
    const isSlot = (findCategory(name) ?? (name === 'default' && 'slots')) === 'slots';
    const isText = typeof value === 'string' || typeof value === 'number';
    return {
      name,
      value,
      get code() {
        return arg.code;
      },
      slot: isSlot ? { children: [isText ? escapeText(String(value)) : '<!-- … -->'] } : undefined,
      isModel: findCategory(`update:${name}`) === 'events',
    };
  });
}

/** The meta's component with a story's args, or the template of a `render` that has no state. */
export const printSnippet: PrintSnippet = (story) => {
  const { component, render, printer } = story;
  if (!render) {
    const markup = new MarkupPrinter();
    return component && markup.finish(markup.printElement(component, toSnippetArgs(story)));
  }
  const { scope } = printer.module;
  const options = scope.fields(findReturned(render));
  const template = scope.evaluate(options.get('template'));
  const states = ['setup', 'data']
    .filter((key) => options.has(key))
    .map((key) => findReturned(options.get(key)));
  const hasLogic = ['methods', 'computed', 'watch'].some((key) => options.has(key));
  if (typeof template !== 'string' || hasLogic || states.includes(undefined)) return undefined;
  const args = toSnippetArgs(story);
  const keys = states.flatMap((state) => [...scope.fields(state).keys()]);
  if (usesOwnState(template, keys, args)) return undefined;
  for (const each of scope.fields(options.get('components')).values()) printer.noteImports(each);
  const hasBareArgs = states.some((state) => !scope.fields(state).has('args'));
  return printTemplate(template, args, hasBareArgs);
};
