import { posix } from 'node:path';
import type { Plugin } from 'vite';
import type { Project } from '../../../server/project/read-project.ts';

/** Has Vite bundle a project's packages for its ghosts in the usual place. */
export const ghostPackagesPlugin = ({ viteRoot }: Project): Plugin => ({
  name: 'previewkit:ghost-packages',
  config: ({ cacheDir }) => ({
    // Ghosts may write no script outside `node_modules`, and Vite's bundles are scripts.
    ...(cacheDir && { cacheDir: posix.join(viteRoot, 'node_modules/.vite/ghosts') }),
  }),
});
