import { isDeepStrictEqual } from 'node:util';
import type { Plugin } from 'vite';
import { readPreviewSetup } from '../../../../server/project/read-preview-setup.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { toPosix } from '../../../../server/system/paths.ts';

/** Restarts the dev server when what is mocked changes, because that decides what is bundled. */
export const restartPlugin = ({ vite, previewFile, previewSetup }: Project): Plugin => ({
  name: 'previewkit:restart',
  configureServer(server) {
    if (!previewSetup.mocks.length) return;
    server.watcher.on('all', (event, path) => {
      if (event !== 'change' && toPosix(path).includes('/__mocks__/')) void server.restart();
    });
  },
  async handleHotUpdate({ file, server, read }) {
    if (file !== previewFile) return undefined;
    // Waits for an editor that empties the file before it writes.
    await read();
    if (isDeepStrictEqual(await readPreviewSetup(vite, file), previewSetup)) return undefined;
    void server.restart();
    // No update, or the page would reload just as the server goes.
    return [];
  },
});
