import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { ViteDevServer } from 'vite';
import type { Indexer } from '../../../../server/indexer/indexer.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { isInside, toPosix } from '../../../../server/system/paths.ts';
import { BackupWatcher, type FileEvent } from './backup-watcher.ts';
import { createIgnoreTest } from './create-ignore-test.ts';
import { findLinks, listPaths } from './follow-links.ts';

/** The backup's first scan waits, so that it does not slow the first story. It loses nothing by that. */
const SCAN_DELAY_MS = 2000;

/** Calls `listener` for each file that comes, changes or goes. Vite hears of the same changes. */
export function watchFiles(
  { watcher, httpServer, config }: ViteDevServer,
  project: Project,
  indexer: Indexer,
  listener: (event: FileEvent, file: string) => void,
): void {
  const { viteRoot, configDir, configFiles, sources, loadedAt } = project;
  const searched = sources.map(({ directory }) => directory);
  // Vite does not watch `node_modules`, where a workspace's packages are linked.
  const links = findLinks([...searched, ...indexer.latest.files.map(posix.dirname)]);
  const folders = [viteRoot, configDir, ...searched, ...links.keys()];
  watcher.add([...folders, ...configFiles].filter((path) => !isInside(viteRoot, path)));

  const { ignored, awaitWriteFinish, useFsEvents, usePolling } = watcher.options;
  const report = (event: FileEvent, file: string) => {
    watcher.emit(event, file);
    watcher.emit('all', event, file);
  };
  // A project that turns watching off, or asks for late reports, gets that.
  const backup =
    config.server.watch === null || awaitWriteFinish
      ? undefined
      : new BackupWatcher({
          since: loadedAt,
          isIgnored: createIgnoreTest(project.vite, ignored),
          onMissed: report,
        });
  watcher.on('all', (event, path) => {
    if (event !== 'add' && event !== 'change' && event !== 'unlink') return;
    backup?.note(event, path);
    for (const file of listPaths(links, toPosix(path))) listener(event, file);
  });

  const scan = () => {
    for (const file of indexer.latest.files) if (!existsSync(file)) report('unlink', resolve(file));
    // macOS watches a whole tree at once, and a project polls where watching does not work.
    if (!useFsEvents && !usePolling) backup?.watch(folders.map((folder) => resolve(folder)));
  };
  let timer: NodeJS.Timeout | undefined;
  httpServer?.once('listening', () => {
    timer = backup && setTimeout(scan, SCAN_DELAY_MS);
  });
  httpServer?.once('close', () => {
    clearTimeout(timer);
    backup?.close();
  });
}
