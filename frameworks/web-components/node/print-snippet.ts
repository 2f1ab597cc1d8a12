import { readField } from '../../../addons/api/read-field.ts';
import type { PrintSnippet } from '../../../server/snippets/written-story.ts';
import type { DocgenRow } from '../../../stories/protocol/docgen.ts';
import { type PrintedArg, printElement } from '../snippets/print-element.ts';

function findAttribute(row: DocgenRow | undefined): string | undefined {
  const name = readField(row?.argType, row?.category === 'attributes' ? 'name' : 'attribute');
  return typeof name === 'string' ? name : undefined;
}

/** A story with a `render` has a template of its own, which the manifest gives as it is. */
export const createSnippetPrinter =
  (usesLit: boolean): PrintSnippet =>
  ({ component, docgen, args, render }) => {
    if (render || !component?.includes('-')) return undefined;
    const printed = args.flatMap((arg): PrintedArg[] => {
      const { name: key, value } = arg;
      if (!key) return [];
      const attribute = findAttribute(docgen?.rows?.find(({ name }) => name === key));
      return [
        {
          key,
          value,
          attribute,
          get code() {
            return arg.code;
          },
        },
      ];
    });
    return printElement(component, printed, usesLit);
  };
