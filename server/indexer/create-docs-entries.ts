import { posix } from 'node:path';
import { combineTags } from '../../stories/csf/combine-tags.ts';
import { computeDocsId } from '../../stories/csf/ids.ts';
import type { DocsEntry, StoryEntry } from '../../stories/protocol/catalog.ts';
import type { MdxFile } from '../mdx/read-mdx-file.ts';
import type { StorySource } from '../project/story-sources.ts';
import { findScriptOrComponent } from '../system/find-script.ts';
import { toImportPath } from '../system/paths.ts';
import { computeTitle } from './compute-title.ts';

/** A story file, as docs pages see it. */
export interface DocumentedFile {
  stories: StoryEntry[];
  /** The meta's own `id`. */
  metaId?: string;
}

/** The page that the `autodocs` tag of any of a file's stories gives. */
export function createAutodocsEntry(
  { stories, metaId }: DocumentedFile,
  name: string,
): DocsEntry | undefined {
  const [first] = stories;
  if (!first || !stories.some(({ tags }) => tags.includes('autodocs'))) return undefined;
  const { title, importPath, tags } = first;
  const id = computeDocsId(metaId || title, name);
  return { id, title, name, importPath, type: 'docs', tags, storiesImports: [] };
}

export interface MdxPlace {
  root: string;
  file: string;
  source: StorySource;
  projectTags: string[];
  defaultName: string;
  getStoryFile(file: string): DocumentedFile | undefined;
}

const getStem = (path: string) => posix.basename(path).split('.')[0] as string;

/** The entry of an MDX file, and the faults of blocks in it that leave the page standing. */
export function createMdxEntry(
  mdx: MdxFile,
  place: MdxPlace,
): { entry: DocsEntry; faults: string[] } {
  const { root, file, source, projectTags, defaultName, getStoryFile } = place;
  const findStoryFile = (specifier: string) => {
    const path =
      specifier.startsWith('.') && findScriptOrComponent(posix.join(file, '..', specifier));
    return path ? getStoryFile(path) : undefined;
  };
  const attached = mdx.of && findStoryFile(mdx.of.specifier);
  const [first] = attached?.stories ?? [];
  if (mdx.of && !first) {
    throw new Error(
      `Line ${mdx.of.line}: \`of\` of <Meta> points at "${mdx.of.specifier}", which has no stories. It must be the relative path of a story file that \`stories\` in main.* matches.`,
    );
  }
  const title = first?.title ?? computeTitle(file, source, mdx.title);
  const hasOwnStem = first && getStem(file) !== getStem(first.importPath);
  const name = mdx.name || (hasOwnStem ? getStem(file) : defaultName);
  const imported = mdx.imports.flatMap(
    ({ specifier }) => findStoryFile(specifier)?.stories[0] ?? [],
  );
  const entry: DocsEntry = {
    id: computeDocsId(attached?.metaId || mdx.id || title, name),
    title,
    name,
    importPath: toImportPath(root, file),
    storiesImports: [...new Set([first ?? [], imported].flat().map((each) => each.importPath))],
    type: 'docs',
    tags: combineTags(['dev', 'test', 'manifest'], projectTags, first?.tags, mdx.tags, [
      first ? 'attached-mdx' : 'unattached-mdx',
    ]),
  };
  const faults = mdx.storyUses.flatMap(({ specifier, exportName, line, written }) => {
    const names = findStoryFile(specifier)?.stories.map((story) => story.exportName) ?? [];
    if (!names.length || names.includes(exportName)) return [];
    return `Line ${line}: \`of={${written}}\` is no story. "${specifier}" has ${[...new Set(names)].join(', ')}.`;
  });
  return { entry, faults };
}
