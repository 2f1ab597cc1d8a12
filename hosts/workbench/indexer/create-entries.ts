import { dirname, resolve } from 'node:path';
import { combineTags } from '../../stories/csf/combine-tags.ts';
import { computeStoryId } from '../../stories/csf/ids.ts';
import { findScript } from '../project/find-script.ts';
import { toImportPath } from '../project/paths.ts';
import type { StorySource } from '../project/story-sources.ts';
import type { IndexEntry } from '../protocol.ts';
import { computeTitle } from './compute-title.ts';
import type { StoryFile } from './read-story-file.ts';

function findComponent(root: string, file: string, specifier: string | undefined) {
  if (!specifier?.startsWith('.')) return specifier;
  const path = resolve(dirname(file), specifier);
  return toImportPath(root, findScript(path) ?? path);
}

/** The entries of one story file in `index.json`. */
export function createEntries(
  csf: StoryFile,
  where: { root: string; file: string; source: StorySource; projectTags: string[] },
): IndexEntry[] {
  const { root, file, source, projectTags } = where;
  const title = computeTitle(file, source, csf.title);
  const importPath = toImportPath(root, file);
  const componentPath = findComponent(root, file, csf.componentImport);
  const played = (hasPlay: boolean) => (hasPlay ? ['play-fn'] : []);
  return csf.stories.map(({ exportName, name, id, tags, hasPlay }) => ({
    type: 'story',
    subtype: 'story',
    id: id ?? computeStoryId(csf.id || title, exportName),
    name,
    title,
    importPath,
    ...(componentPath && { componentPath }),
    tags: combineTags(
      ['dev', 'test', 'manifest'],
      projectTags,
      csf.tags,
      played(csf.hasPlay),
      tags,
      played(hasPlay),
    ),
    exportName,
  }));
}
