import type {
  PrintSnippet,
  WrittenArg,
  WrittenStory,
} from '../../../server/snippets/written-story.ts';
import { joinMarkup, type Markup } from '../../../stories/protocol/svelte-csf.ts';
import { printTag } from '../../../stories/snippets/layout.ts';
import { fillMarkup } from '../csf/fill-markup.ts';
import { printProp } from '../print-prop.ts';

const printArg = ({ name, value, code }: WrittenArg) =>
  name === undefined ? `{...${code}}` : printProp(name, value, code);

function printMarkup(markup: Markup, { args, printer }: WrittenStory): string | undefined {
  const { scope } = printer.module;
  for (const [, name = ''] of joinMarkup(markup).matchAll(/<([\w$.]+)/g)) printer.noteElement(name);
  return fillMarkup(markup, {
    printAll: (without) => args.filter(({ name = '' }) => !without.includes(name)).map(printArg),
    find([first, ...rest]) {
      const start = args.find(({ name }) => name === first)?.node;
      const node = rest.reduce((owner, key) => owner && scope.fields(owner).get(key), start);
      return node && { value: scope.evaluate(node), code: printer.print(node) };
    },
  });
}

/** The meta's component with a story's args as its props, or the markup of a `<Story>`. */
export const printSnippet: PrintSnippet = (story) => {
  const { component, args, render, printer, exportName } = story;
  const markup = printer.module.tags?.markups.get(exportName);
  if (markup) return printMarkup(markup, story);
  return component && !render ? printTag(component, args.map(printArg)) : undefined;
};
