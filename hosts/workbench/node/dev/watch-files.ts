import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { ViteDevServer } from 'vite';
import type { Indexer } from '../../../../server/indexer/indexer.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { isSince, statFile } from '../../../../server/system/file-stamps.ts';
import { getClient } from '../../../../server/system/get-client.ts';
import { isInPackage, isInside, toPosix } from '../../../../server/system/paths.ts';
import { BackupWatcher, type FileEvent } from './backup-watcher.ts';
import { createIgnoreTest } from './create-ignore-test.ts';
import { findLinks, listPaths } from './follow-links.ts';
import type { HeldFolders } from './held-folders.ts';
import { whenQuiet } from './when-quiet.ts';

/** A module of a plugin's may never have been on disk, so a missing file goes by its folder. */
function hasChanged(path: string, since: number): boolean {
  const stats = statFile(path);
  return stats ? isSince(stats.ctimeMs, since) : hasChanged(posix.dirname(path), since);
}

/** Calls `listener` for each file that comes, changes or goes. Vite hears of the same changes. */
export function watchFiles(
  server: ViteDevServer,
  project: Project,
  indexer: Indexer,
  held: HeldFolders,
  listener: (event: FileEvent, file: string) => void,
): void {
  const { watcher, httpServer, config } = server;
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

  const catchUp = () => {
    const { fileToModulesMap } = getClient(server).moduleGraph;
    const known = [...fileToModulesMap.keys(), ...configFiles];
    const unwatched = known.filter((file) => held.covers(file) && !isInPackage(file));
    watcher.add(held.release());
    for (const file of unwatched.filter((each) => hasChanged(each, loadedAt)))
      report(existsSync(file) ? 'change' : 'unlink', resolve(file));
  };
  const scan = () => {
    for (const file of indexer.latest.files) if (!existsSync(file)) report('unlink', resolve(file));
    // macOS watches a whole tree at once, and a project polls where watching does not work.
    if (!useFsEvents && !usePolling) backup?.watch(folders.map((folder) => resolve(folder)));
  };
  if (!httpServer) return;
  // These wait, so that they do not slow the first story. They lose nothing by that.
  whenQuiet(httpServer, () => {
    catchUp();
    if (backup) scan();
  });
  httpServer.once('close', () => backup?.close());
}
