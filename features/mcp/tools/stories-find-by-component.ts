import * as v from 'valibot';
import { countStories } from '../../../addons/api/text.ts';
import { ImportDistances } from '../../../server/source/import-distances.ts';
import { isFile } from '../../../server/system/find-script.ts';
import { toImportPath } from '../../../server/system/paths.ts';
import { isStoryEntry } from '../../../stories/protocol/catalog.ts';
import { defineTool, described, printList } from '../tool.ts';
import type { Workbench } from '../workbench.ts';
import { toAbsolute } from './story-input.ts';

const DEFAULT_DISTANCE = 3;

export const storiesFindByComponent = defineTool<Workbench>()({
  name: 'stories-find-by-component',
  description:
    "Lists the stories that use each of these source files, the nearest first. The distance is 0 for a story's own file, 1 for a file that it imports, and so on. A barrel file leads only to the names that are taken from it.",
  schema: v.object({
    componentPaths: described(
      v.pipe(v.array(v.string()), v.minLength(1)),
      "Files such as components or stylesheets: absolute, or from the project's folder.",
    ),
    maxDistance: v.optional(
      described(v.pipe(v.number(), v.integer(), v.minValue(1)), `By default ${DEFAULT_DISTANCE}.`),
    ),
  }),
  isReadOnly: true,
  async run({ componentPaths, maxDistance = DEFAULT_DISTANCE }, workbench) {
    const { root, vite, previewFile } = workbench.project;
    const graph = new ImportDistances(vite, workbench.resolveImport);
    const entries = Object.values((await workbench.getIndex()).index.entries).filter(isStoryEntry);
    const stories = await Promise.all(
      entries.map(async (entry) => ({
        entry,
        distances: await graph.from(toAbsolute(root, entry.importPath)),
      })),
    );
    const shared = previewFile ? await graph.from(toAbsolute(root, previewFile)) : undefined;

    return printList(componentPaths, (path) => {
      const file = toAbsolute(root, path);
      const name = toImportPath(root, file);
      if (!isFile(file)) return `${name}: there is no such file.`;
      const all = stories
        .map(({ entry, distances }) => ({ ...entry, distance: distances.get(file) ?? -1 }))
        .filter(({ distance }) => distance >= 0)
        .sort((one, other) => one.distance - other.distance);
      const near = all.filter(({ distance }) => distance <= maxDistance);
      return [
        `${name}: ${countStories(near.length)}`,
        printList(
          near,
          ({ id, distance, importPath }) => `${id} (distance ${distance}, ${importPath})`,
        ),
        all.length > near.length && `Beyond maxDistance: ${all.length - near.length} more.`,
        shared?.has(file) && 'The preview file uses it, so it may affect every story.',
      ]
        .filter(Boolean)
        .join('\n');
    });
  },
});
