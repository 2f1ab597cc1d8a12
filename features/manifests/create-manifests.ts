import { basename } from 'node:path';
import type { DocgenService } from '../../server/docgen/docgen-service.ts';
import type { IndexResult } from '../../server/indexer/indexer.ts';
import type { Project } from '../../server/project/read-project.ts';
import {
  type DocsEntry,
  type IndexEntry,
  isMdxEntry,
  type Problem,
} from '../../stories/protocol/catalog.ts';
import type { Reader } from './describe-component.ts';
import { describePage } from './describe-page.ts';
import { describeStoryFile, nameByTitle, type StoryFilePart } from './describe-story-file.ts';
import type { ComponentManifest, ManifestError, Manifests, PageManifest } from './types.ts';

const getComponentId = ({ id }: IndexEntry) => id.split('--')[0] as string;
const isAttached = ({ tags }: IndexEntry) => tags.includes('attached-mdx');
const toError = (message: string): ManifestError => ({ name: 'File not read', message });

/** Each story file that has a story in the manifest, or whose component only a page brings there. */
function listParts(entries: IndexEntry[], pages: DocsEntry[]): StoryFilePart[] {
  const parts = new Map<string, StoryFilePart>();
  const getPart = (entry: IndexEntry, importPath: string) => {
    const id = getComponentId(entry);
    const key = `${id}\n${importPath}`;
    const part = parts.get(key) ?? { id, title: entry.title, importPath, stories: [] };
    parts.set(key, part);
    return part;
  };
  for (const entry of entries)
    if (entry.subtype === 'story') getPart(entry, entry.importPath).stories.push(entry);
  for (const page of pages.filter(isAttached))
    getPart(page, page.storiesImports[0] ?? page.importPath);
  return [...parts.values()];
}

function describePart(reader: Reader, part: StoryFilePart, problem: Problem | undefined) {
  const fail = ({ message }: { message: string }): ComponentManifest => ({
    id: part.id,
    name: nameByTitle(part.title),
    path: part.importPath,
    stories: part.stories.map(({ id, name }) => ({ id, name })),
    error: toError(message),
  });
  return problem ? fail(problem) : describeStoryFile(reader, part).catch(fail);
}

/** Several story files may have one title. The first describes the component. */
function merge(first: ComponentManifest, next: ComponentManifest): ComponentManifest {
  const lines = new Set([first.import, next.import].flatMap((each) => each?.split('\n') ?? []));
  return {
    ...first,
    import: [...lines].join('\n') || undefined,
    stories: [...first.stories, ...next.stories],
    error: first.error ?? next.error,
  };
}

/** A file that has never been read has no title, so its entry is named after its path. */
function describeUnlisted({ file, message }: Problem) {
  const id = file
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-/, '');
  return { id, name: basename(file).split('.')[0] as string, path: file, error: toError(message) };
}

/** Both manifests, for the entries of the index that have the tag `manifest`. */
export async function createManifests(
  { root, typescript, framework }: Pick<Project, 'root' | 'typescript' | 'framework'>,
  { index, status }: Pick<IndexResult, 'index' | 'status'>,
  docgen: DocgenService,
): Promise<Manifests> {
  const all = Object.values(index.entries);
  const entries = all.filter(({ tags }) => tags.includes('manifest'));
  const pages = entries.filter(isMdxEntry) as DocsEntry[];
  const problems = status.problems.filter(({ partial }) => !partial);
  const findProblem = (path: string) => problems.find(({ file }) => file === path);

  const { snippets } = framework;
  const syntax = snippets && { language: snippets.language, print: await snippets.load() };
  const components = new Map<string, ComponentManifest>();
  const described = listParts(entries, pages).map((part) =>
    describePart({ root, docgen, syntax }, part, findProblem(part.importPath)),
  );
  for (const each of await Promise.all(described)) {
    const first = components.get(each.id);
    components.set(each.id, first ? merge(first, each) : each);
  }

  const docs = new Map<string, PageManifest>();
  for (const entry of pages) {
    const problem = findProblem(entry.importPath);
    const page = {
      ...describePage(root, entry),
      ...(problem && { error: toError(problem.message) }),
    };
    const owner = isAttached(entry) && components.get(getComponentId(entry));
    if (owner) owner.docs = { ...owner.docs, [page.id]: page };
    else docs.set(page.id, page);
  }

  for (const problem of problems) {
    if (all.some(({ importPath }) => importPath === problem.file)) continue;
    const entry = describeUnlisted(problem);
    if (problem.file.endsWith('.mdx')) docs.set(entry.id, { ...entry, title: entry.name });
    else components.set(entry.id, { ...entry, stories: [] });
  }
  const meta = { docgen: syntax ? framework.name : typescript.reactDocgen || 'react-docgen' };
  return {
    components: { v: 0, components: Object.fromEntries(components), meta },
    docs: { v: 0, docs: Object.fromEntries(docs) },
  };
}
