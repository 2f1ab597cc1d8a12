import { fence, formatProps } from '../manifests/format-api.ts';
import type {
  ComponentManifest,
  Described,
  Manifests,
  PageManifest,
  StoryManifest,
  SubcomponentManifest,
} from '../manifests/types.ts';

/** The manifests as Markdown, for an agent to read. */

/** The stories after these are only listed, which keeps the answer short. */
const STORIES_WITH_CODE = 3;

const join = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join('\n\n');

const formatError = ({ error }: Described) => error && `${error.name}: ${error.message}`;

function formatLine(label: string, id: string, entry: Described): string {
  const about = formatError(entry) ?? entry.summary ?? entry.description?.split('\n\n')[0];
  return `- ${label} (${id})${about ? `: ${about.replace(/\s+/g, ' ')}` : ''}`;
}

/** @param depth That of the heading above it. */
function formatPart(part: SubcomponentManifest, depth = 1): string {
  const tags = Object.entries(part.jsDocTags ?? {})
    .filter(([name]) => !['import', 'summary', 'desc', 'describe'].includes(name))
    .flatMap(([name, values]) => values.map((value) => `@${name} ${value}`));
  const imports = part.import && fence(part.import);
  return join(
    formatError(part),
    part.description ?? part.summary,
    ...tags,
    imports,
    part.apiDescription?.replace(/^#(?=# )/gm, '#'.repeat(depth)),
    formatProps(part.reactDocgen ?? part.reactDocgenTypescript),
  );
}

export const formatStory = (story: StoryManifest, imports?: string): string =>
  join(
    `### ${story.name} (${story.id})`,
    formatError(story),
    story.description,
    story.snippet &&
      (story.language
        ? join(imports && fence(imports), fence(story.snippet, story.language))
        : fence(join(imports, story.snippet))),
  );

export const formatPage = (page: PageManifest): string =>
  join(`# ${page.title}: ${page.name} (${page.id})`, formatError(page), page.content);

export function formatComponent(component: ComponentManifest): string {
  const { name, id, path, stories, subcomponents = {}, docs = {} } = component;
  const others = stories.slice(STORIES_WITH_CODE);
  return join(
    `# ${name} (${id})`,
    formatPart(component),
    ...Object.values(subcomponents).map((each) => join(`## ${each.name}`, formatPart(each, 2))),
    stories.length > 0 && `## Stories in ${path}`,
    ...stories.slice(0, STORIES_WITH_CODE).map((story) => formatStory(story)),
    others.length > 0 && 'Ask docs-show-story for the code of these:',
    others.map((story) => formatLine(story.name, story.id, story)).join('\n'),
    ...Object.values(docs).map(formatPage),
  );
}

export function formatList({ components, docs }: Manifests, withStoryIds: boolean): string {
  const componentLines = Object.values(components.components).flatMap((each) => [
    formatLine(each.name, each.id, each),
    ...(withStoryIds ? each.stories : []).map(({ name, id }) => `  - ${name} (${id})`),
  ]);
  const pageLines = Object.values(docs.docs).map((each) => formatLine(each.title, each.id, each));
  return join(
    '# Components',
    componentLines.join('\n') || 'There are none.',
    pageLines.length > 0 && join('# Docs', pageLines.join('\n')),
  );
}
