import * as v from 'valibot';
import { UserError } from '../../../server/system/user-error.ts';
import type { GetManifests } from '../../manifests/manifests-plugin.ts';
import { formatComponent, formatList, formatPage, formatStory } from '../format-manifests.ts';
import { defineTool, optional, text } from '../tool.ts';

const define = defineTool<GetManifests>();

export const docsList = define({
  name: 'docs-list',
  description: "Lists the project's UI components and docs pages, each with its id.",
  schema: optional({ withStoryIds: v.boolean() }),
  isReadOnly: true,
  run: async ({ withStoryIds = false }, getManifests) =>
    formatList(await getManifests(), withStoryIds),
});

export const docsShow = define({
  name: 'docs-show',
  description: "Gives a component's import, props, examples and docs, or the text of a docs page.",
  schema: v.object({ id: text('An id from docs-list.') }),
  isReadOnly: true,
  async run({ id }, getManifests) {
    const { components, docs } = await getManifests();
    const all = Object.values(components.components);
    const component = all.find((each) => each.id === id);
    if (component) return formatComponent(component);
    const pages = [docs, ...all].flatMap((each) => Object.values(each.docs ?? {}));
    const page = pages.find((each) => each.id === id);
    if (page) return formatPage(page);
    throw new UserError(`No component or page has the id "${id}". docs-list gives the ids.`);
  },
});

export const docsShowStory = define({
  name: 'docs-show-story',
  description: 'Gives the code of one story. Pass storyId, or else componentId and storyName.',
  schema: optional({
    storyId: text("The story's id."),
    componentId: text('An id from docs-list.'),
    storyName: text("The story's name, as docs-show gives it."),
  }),
  isReadOnly: true,
  async run({ storyId, componentId, storyName }, getManifests) {
    for (const component of Object.values((await getManifests()).components.components)) {
      const story = component.stories.find(({ id, name }) =>
        storyId ? id === storyId : component.id === componentId && name === storyName,
      );
      if (story) return formatStory(story, component.import);
    }
    throw new UserError(
      "No story fits. docs-show lists a component's stories, each with its storyId.",
    );
  },
});
