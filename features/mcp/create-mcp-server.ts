import { ValibotJsonSchemaAdapter } from '@tmcp/adapter-valibot';
import { McpServer } from 'tmcp';
import * as v from 'valibot';
import { readOwnPackage } from '../../server/system/own-package.ts';
import type { Manifests } from '../manifests/types.ts';
import { formatComponent, formatList, formatPage, formatStory } from './format-manifests.ts';

const answer = (text: string) => ({ content: [{ type: 'text' as const, text }] });
const refuse = (text: string) => ({ ...answer(text), isError: true });
const text = (description: string) => v.pipe(v.string(), v.description(description));
const annotations = { readOnlyHint: true };

/** A client may leave out `arguments` altogether. The library's types only allow for an object. */
function optional<Fields extends v.ObjectEntries>(fields: Fields) {
  const schema = v.partial(v.object(fields));
  return v.optional(schema as v.GenericSchema, {}) as v.GenericSchema<v.InferInput<typeof schema>>;
}

/** The tools have the names and inputs of Storybook's, so that an agent's instructions fit both. */
export function createMcpServer(getManifests: () => Promise<Manifests>) {
  const server = new McpServer(
    {
      name: 'previewkit',
      version: readOwnPackage().version,
      description: "This project's UI components, with their props, stories and docs.",
    },
    { adapter: new ValibotJsonSchemaAdapter(), capabilities: { tools: {} } },
  );

  server.tool(
    {
      name: 'docs-list',
      description: "Lists the project's UI components and docs pages, each with its id.",
      schema: optional({ withStoryIds: v.boolean() }),
      annotations,
    },
    async ({ withStoryIds = false }) => answer(formatList(await getManifests(), withStoryIds)),
  );

  server.tool(
    {
      name: 'docs-show',
      description:
        "Gives a component's import, props, examples and docs, or the text of a docs page.",
      schema: v.object({ id: text('An id from docs-list.') }),
      annotations,
    },
    async ({ id }) => {
      const { components, docs } = await getManifests();
      const all = Object.values(components.components);
      const component = all.find((each) => each.id === id);
      if (component) return answer(formatComponent(component));
      const pages = [docs, ...all].flatMap((each) => Object.values(each.docs ?? {}));
      const page = pages.find((each) => each.id === id);
      return page
        ? answer(formatPage(page))
        : refuse(`No component or page has the id "${id}". docs-list gives the ids.`);
    },
  );

  server.tool(
    {
      name: 'docs-show-story',
      description: 'Gives the code of one story. Pass storyId, or else componentId and storyName.',
      schema: optional({
        storyId: text("The story's id."),
        componentId: text('An id from docs-list.'),
        storyName: text("The story's name, as docs-show gives it."),
      }),
      annotations,
    },
    async ({ storyId, componentId, storyName }) => {
      for (const component of Object.values((await getManifests()).components.components)) {
        const story = component.stories.find(({ id, name }) =>
          storyId ? id === storyId : component.id === componentId && name === storyName,
        );
        if (story) return answer(formatStory(story, component.import));
      }
      return refuse("No story fits. docs-show lists a component's stories, each with its storyId.");
    },
  );
  return server;
}
