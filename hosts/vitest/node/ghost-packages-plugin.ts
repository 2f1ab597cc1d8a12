import { posix } from 'node:path';
import type { Plugin } from 'vite';
import type { Project } from '../../../server/project/read-project.ts';
import { findPackage } from '../../../server/system/packages.ts';

/** By package, the module that its compiler plugin imports in its place. No source file names it. */
const COMPILED_IMPORTS = { '@emotion/styled': '@emotion/styled/base' };

/** Has Vite bundle a project's packages for its ghosts at the start, and in the usual place. */
export const ghostPackagesPlugin = ({ viteRoot }: Project): Plugin => ({
  name: 'previewkit:ghost-packages',
  config: ({ cacheDir }) => ({
    // Ghosts may write no script outside `node_modules`, and Vite's bundles are scripts.
    ...(cacheDir && { cacheDir: posix.join(viteRoot, 'node_modules/.vite/ghosts') }),
    optimizeDeps: {
      include: Object.entries(COMPILED_IMPORTS).flatMap(([name, compiled]) =>
        findPackage(viteRoot, name) ? compiled : [],
      ),
    },
  }),
});
