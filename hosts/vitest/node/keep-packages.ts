import { randomUUID } from 'node:crypto';
import { escapePath } from 'tinyglobby';
import type { Plugin } from 'vite';
import type { Project } from '../../../server/project/read-project.ts';
import { getProjectCache } from '../../../server/system/cache-folder.ts';
import { stampFiles } from '../../../server/system/file-stamps.ts';
import { hashText } from '../../../server/system/hash-text.ts';
import { checkPackagesPlugin } from '../../../server/vite/check-packages-plugin.ts';
import { selectScanEntries } from '../../../server/vite/select-scan-entries.ts';
import type { PageTrace } from './imports/trace-pages.ts';

/** The same for two runs only if their pages ask the same of packages. */
function computeKey({ configFiles }: Project, { files }: PageTrace): string {
  const all = [...files.values()];
  if (all.some(({ isOpen }) => isOpen)) return randomUUID();
  const uses = [...new Set(all.flatMap(({ packageUses }) => packageUses))].sort();
  // Of a config's plugins for the bundler, Vite only looks at the names.
  return hashText(JSON.stringify([uses, stampFiles(configFiles)]), 32);
}

/**
 * Has a run use the packages that an earlier one bundled. With its cache, Vite does not look for new
 * imports, and would find one mid-run. So that cache only counts while the imports are the same.
 * @param storyFiles All of them, so that the bundle also serves a run of other files.
 * @returns The function that makes the plugins, for each of Vitest's servers.
 */
export function keepPackages(project: Project, trace: PageTrace, storyFiles: string[]) {
  const cacheDir = `${getProjectCache(project)}/test`;
  const key = computeKey(project, trace);
  const entries = selectScanEntries(storyFiles).map((file) => escapePath(file));
  return (): Plugin[] => [
    checkPackagesPlugin(project, cacheDir),
    {
      // Vite keys its cache on the plugins' names.
      name: `previewkit:keep-packages@${key}`,
      enforce: 'post',
      config: {
        order: 'post',
        handler: () => ({ cacheDir, optimizeDeps: { force: false, entries } }),
      },
    },
  ];
}
