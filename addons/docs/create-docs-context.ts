import { readField } from '../api/read-field.ts';
import { listStories } from './list-stories.ts';
import type {
  DocsContextProps,
  DocsHost,
  OfType,
  PageFile,
  PageStory,
  ResolvedOf,
} from './types.ts';

const WORDS = { story: 'a story', meta: 'a story file', component: 'a component' };
const NOT_ATTACHED =
  'The block has no `of`, and the page belongs to no story file. Give it an `of`, or add <Meta of={Stories} />.';

const getStories = (file: PageFile) => Object.values(file.stories);

/** Whether a value is a story file's exports, its meta, or a bundler's copy of its exports. */
function isOfFile(of: unknown, file: PageFile): boolean {
  const { default: meta } = file.moduleExports;
  if (meta && (of === meta || readField(of, 'default') === meta)) return true;
  // A file of factories has no default export.
  return Object.entries(file.moduleExports).some(
    ([name, value]) => value?.meta && (of === value.meta || readField(of, name) === value),
  );
}

/** An empty list allows every type. */
const isOneOf = <Type extends OfType>(
  resolved: ResolvedOf,
  types: Type[],
): resolved is Extract<ResolvedOf, { type: Type }> =>
  !types.length || types.some((type) => type === resolved.type);

export function createDocsContext(host: DocsHost): DocsContextProps {
  const { channel, projectAnnotations, files, attached } = host;
  const stories = files.flatMap(getStories);
  const own = attached.flatMap(getStories);
  const toMeta = (csfFile: PageFile) =>
    ({ type: 'meta', csfFile, preparedMeta: csfFile.meta }) as const;

  function resolve(of: unknown): ResolvedOf {
    const [first] = attached;
    if (of === 'story' || of === 'meta' || of === 'component') {
      if (!first) throw new Error(NOT_ATTACHED);
      if (of === 'meta') return toMeta(first);
      if (of === 'story')
        return { type: of, story: listStories(context)[0] ?? (own[0] as PageStory) };
      return { type: of, component: first.meta.component, projectAnnotations };
    }
    const story = stories.find(({ moduleExport }) => moduleExport === of);
    if (story) return { type: 'story', story };
    const file = files.find((each) => isOfFile(of, each));
    return file ? toMeta(file) : { type: 'component', component: of, projectAnnotations };
  }

  function find(among: PageStory[], key: 'id' | 'name', value: string): PageStory {
    const story = among.find((each) => each[key] === value);
    if (story) return story;
    throw new Error(`No story of this page has the ${key} "${value}".`);
  }

  const context: DocsContextProps = {
    host,
    channel,
    projectAnnotations,
    primaryStory: own[0],
    attachedCSFFiles: new Set(attached),
    store: {
      userGlobals: {
        get globals() {
          return host.getGlobals();
        },
        get: () => host.getGlobals(),
      },
    },
    storyById: (id) => (id ? find(stories, 'id', id) : context.resolveOf('story', ['story']).story),
    storyIdByName: (name) => find(own, 'name', name).id,
    componentStories: () => own,
    componentStoriesFromCSFFile: getStories,
    getStoryContext: (story) => ({
      ...story,
      args: host.getArgs(story),
      unmappedArgs: host.getArgs(story),
      globals: host.getGlobals(story),
      loaded: {},
      viewMode: 'docs',
    }),
    resolveOf(of, types = []) {
      const resolved = resolve(of);
      if (isOneOf(resolved, types)) return resolved;
      const wanted = types.map((type) => WORDS[type]).join(' or ');
      throw new Error(
        resolved.type === 'component'
          ? `\`of\` must be ${wanted}. This one is from no story file that the page imports by a relative path and that \`stories\` in main.* matches.`
          : `\`of\` must be ${wanted}, but it is ${WORDS[resolved.type]}.`,
      );
    },
  };
  return context;
}
