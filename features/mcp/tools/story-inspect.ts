import * as v from 'valibot';
import { formatInspection } from '../../inspect/format-inspection.ts';
import { defineTool, text, values } from '../tool.ts';
import type { Workbench } from '../workbench.ts';

export const storyInspect = defineTool<Workbench>()({
  name: 'story-inspect',
  description:
    'Opens one story in a browser, plays it, and gives what a person would see: its picture, accessibility tree, verdict, logged actions, console messages, failed requests and accessibility violations. Use it after each change to a component or story. A story can pass and still show the wrong thing, so read the tree and look at the picture.',
  schema: v.object({
    storyId: text("The story's id, such as button--primary."),
    args: values("Args to set on top of the story's own."),
    globals: values('Globals to set, such as { "theme": "dark" }.'),
    selector: v.optional(text('A CSS selector. The answer has the box model of its matches.')),
  }),
  isReadOnly: false,
  async run(request, workbench, signal) {
    const inspection = await workbench.inspect(request, signal);
    const account = formatInspection(inspection);
    if (!inspection.picture) return account;
    return [
      { type: 'text', text: account },
      { type: 'image', data: inspection.picture.png, mimeType: 'image/png' },
    ];
  },
});
