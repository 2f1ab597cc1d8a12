import type { Plugin } from 'vite';
import type { Indexer } from '../../../../server/indexer/indexer.ts';
import { watchStyleImports } from '../../../../server/patches/watch-style-imports.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { toRealPath } from '../../../../server/system/paths.ts';
import { PREVIEW_ENTRY } from '../../../../server/vite/pages.ts';
import { computeStats, type Stats } from './compute-stats.ts';

export const STATS_FILE = 'preview-stats.json';

/** Hands over which file imports which, so that a tool can tell the stories that a change reaches. */
export function statsPlugin(
  { root, vite }: Project,
  indexer: Indexer,
  onStats: (stats: Stats) => void,
): Plugin {
  const storyFiles = new Set([...indexer.latest.loadable.values()].map(toRealPath));
  let inlined = new Map<string, Set<string>>();
  return {
    name: 'previewkit:stats',
    configResolved({ plugins }) {
      inlined = watchStyleImports(plugins, vite.isCSSRequest);
    },
    generateBundle() {
      const listImports = (id: string) => {
        const { importedIds = [], dynamicallyImportedIds = [] } = this.getModuleInfo(id) ?? {};
        return [...importedIds, ...dynamicallyImportedIds, ...(inlined.get(id) ?? [])];
      };
      const isStoryFile = (id: string) => storyFiles.has(id);
      onStats(computeStats(root, { roots: listImports(PREVIEW_ENTRY), listImports, isStoryFile }));
    },
  };
}
