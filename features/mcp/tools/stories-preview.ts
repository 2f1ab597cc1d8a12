import * as v from 'valibot';
import { UserError } from '../../../server/system/user-error.ts';
import { defineTool, printList } from '../tool.ts';
import type { Workbench } from '../workbench.ts';
import { findInput, STORY_INPUT } from './story-input.ts';

export const storiesPreview = defineTool<Workbench>()({
  name: 'stories-preview',
  description:
    'Gives the address of each story in the workbench, for a person to open. To see one yourself, use story-inspect.',
  schema: v.object({ stories: v.pipe(v.array(STORY_INPUT), v.minLength(1)) }),
  isReadOnly: true,
  async run({ stories }, { project, getIndex, createLink }) {
    const index = await getIndex();
    return printList(stories, (input) => {
      try {
        const { id, title, name } = findInput(input, index, project.root);
        const { url, leftOut } = createLink(id, input.props ?? {}, input.globals ?? {});
        const note = leftOut.length ? `\nAn address cannot hold ${leftOut.join(', ')}.` : '';
        return `${title} / ${name}: ${url}${note}`;
      } catch (error) {
        if (error instanceof UserError) return `Not found: ${error.message}`;
        throw error;
      }
    });
  },
});
