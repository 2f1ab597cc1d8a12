import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';
import type { Project } from '../project/read-project.ts';
import { getDistDir, readOwnPackage } from '../system/own-package.ts';
import { findPackage } from '../system/packages.ts';
import { isInside, toPosix } from '../system/paths.ts';

export const AXE_MODULE = '/@previewkit/axe.js';

async function readAxe(): Promise<string> {
  const script = await readFile(`${findPackage(readOwnPackage().dir, 'axe-core')?.dir}/axe.min.js`);
  return `${script}\nexport default window.axe;`;
}

/**
 * axe-core is the largest thing that we import, and takes up to seconds to bundle. So a page gets
 * the ready file from its package.
 */
export function axePlugin({ command }: Project): Plugin {
  const isBuild = command === 'build';
  const filter = { id: /^(axe-core|\/@previewkit\/axe\.js)$/ };
  return {
    name: 'previewkit:axe',
    enforce: 'pre',
    resolveId: {
      filter,
      handler(id, importer = '') {
        const isOurImport = id === 'axe-core' && isInside(getDistDir(), toPosix(importer));
        return id === AXE_MODULE || (isBuild && isOurImport) ? AXE_MODULE : undefined;
      },
    },
    load: {
      filter,
      async handler(id) {
        if (id !== AXE_MODULE) return undefined;
        const source = await readAxe();
        // An empty map stops Vite from making one up.
        if (!isBuild) return { code: source, map: { mappings: '' } };
        const file = this.emitFile({ type: 'asset', name: 'axe.js', source });
        return `const url = import.meta.ROLLUP_FILE_URL_${file};
export default import(/* @vite-ignore */ url).then((module) => module.default);`;
      },
    },
  };
}
