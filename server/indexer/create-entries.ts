import { dirname, resolve } from 'node:path';
import { combineTags } from '../../stories/csf/combine-tags.ts';
import { computeStoryId, computeTestId } from '../../stories/csf/ids.ts';
import type { StoryEntry } from '../../stories/protocol/catalog.ts';
import type { StorySource } from '../project/story-sources.ts';
import { findScript } from '../system/find-script.ts';
import { toImportPath } from '../system/paths.ts';
import { computeTitle } from './compute-title.ts';
import type { StoryExport, StoryFile } from './read-story-file.ts';

function findComponent(root: string, file: string, specifier: string | undefined) {
  if (!specifier?.startsWith('.')) return specifier;
  const path = resolve(dirname(file), specifier);
  return toImportPath(root, findScript(path) ?? path);
}

const createTestEntries = (story: StoryEntry, tests: StoryExport['tests']): StoryEntry[] =>
  tests.flatMap(({ name, tags }) =>
    name === undefined
      ? []
      : {
          ...story,
          subtype: 'test',
          id: computeTestId(story.id, name),
          name,
          tags: combineTags(story.tags, ['!autodocs'], tags, ['test-fn']),
          parent: story.id,
          parentName: story.name,
        },
  );

/** The entries of one story file in `index.json`. */
export function createEntries(
  csf: StoryFile,
  where: { root: string; file: string; source: StorySource; projectTags: string[] },
): StoryEntry[] {
  const { root, file, source, projectTags } = where;
  const title = computeTitle(file, source, csf.title);
  const importPath = toImportPath(root, file);
  const componentPath = findComponent(root, file, csf.componentImport);
  const played = (hasPlay: boolean) => (hasPlay ? ['play-fn'] : []);
  return csf.stories.flatMap(({ exportName, name, id, tags, hasPlay, tests }) => {
    const story: StoryEntry = {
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
    };
    return [story, ...createTestEntries(story, tests)];
  });
}
