import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';
import type { Project } from '../project/load-project.ts';
import { getDistDir, readOwnPackage } from '../project/own-package.ts';
import { findPackage } from '../project/packages.ts';
import { isInside, toPosix } from '../project/paths.ts';

export const AXE_MODULE = '/@previewkit/axe.js';

const LEFT_OUT = `throw new Error('This site was built without axe-core. Set features.a11y to true in .storybook/main.');
export default {};`;

const isOurImport = (id: string, importer = '') =>
  id === 'axe-core' && isInside(getDistDir(), toPosix(importer));

async function readAxe(): Promise<string> {
  const script = await readFile(`${findPackage(readOwnPackage().dir, 'axe-core')?.dir}/axe.min.js`);
  return `${script}\nexport default window.axe;`;
}

/**
 * axe-core is the largest thing that we import, and takes long to bundle. A server gives its ready
 * file to the page that asks. A site has none, unless the Accessibility panel is on.
 */
export function axePlugin({ command, features }: Project): Plugin {
  const isLeftOut = command === 'build' && features.a11y === false;
  const filter = { id: /^(axe-core|\/@previewkit\/axe\.js)$/ };
  return {
    name: 'previewkit:axe',
    enforce: 'pre',
    resolveId: {
      filter,
      handler: (id, importer) =>
        id === AXE_MODULE || (isLeftOut && isOurImport(id, importer)) ? AXE_MODULE : undefined,
    },
    load: {
      filter,
      async handler(id) {
        if (id !== AXE_MODULE) return undefined;
        // An empty map stops Vite from making one up.
        return { code: isLeftOut ? LEFT_OUT : await readAxe(), map: { mappings: '' } };
      },
    },
  };
}
