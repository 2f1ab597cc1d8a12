import { countStories } from '../../../addons/api/text.ts';
import { defineTool, optional, printList, text } from '../tool.ts';
import type { Workbench } from '../workbench.ts';

export const storiesChanged = defineTool<Workbench>()({
  name: 'stories-changed',
  description:
    'Lists the stories that uncommitted changes can affect, judged by what a build puts into each. A story is new, modified if its own file was edited, or affected. To learn what really changed in them, use diff.',
  schema: optional({
    since: text('A git revision. Then the commits since this branch left it count too.'),
  }),
  isReadOnly: false,
  async run({ since = 'HEAD' }, workbench, signal) {
    const { stories, notes } = await workbench.listChanged(since, signal);
    const heading = `The changes since ${since} reach ${countStories(stories.length)}.`;
    const list = printList(
      stories,
      ({ id, status, file, problem }) =>
        `${id}: ${status} (${file})${problem ? `\n${problem}` : ''}`,
    );
    return [heading, list, ...notes].filter(Boolean).join('\n');
  },
});
