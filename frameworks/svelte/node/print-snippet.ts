import type { PrintSnippet } from '../../../server/snippets/written-story.ts';
import { printTag } from '../../../stories/snippets/layout.ts';
import { printProp } from '../print-prop.ts';

/** The meta's component with a story's args as its props. */
export const printSnippet: PrintSnippet = ({ component, args, render }) => {
  if (!component || render) return undefined;
  const attributes = args.map(({ name, value, code }) =>
    name === undefined ? `{...${code}}` : printProp(name, value, code),
  );
  return printTag(component, attributes);
};
