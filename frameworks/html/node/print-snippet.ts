import type { PrintSnippet } from '../../../server/snippets/written-story.ts';
import { fillTemplate } from '../fill-template.ts';

/** Only a template can be filled in without running the story. */
export const printSnippet: PrintSnippet = ({ component, args, render }) => {
  if (render || !component?.includes('<')) return undefined;
  return fillTemplate(component, (name) =>
    args.find((arg) => arg.name === name)?.value?.toString(),
  );
};
