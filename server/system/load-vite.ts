import { pathToFileURL } from 'node:url';
import { describeViteUpgrade } from './describe-vite-upgrade.ts';
import { readOwnPackage } from './own-package.ts';
import { describeInstall, findPackage, type InstalledPackage } from './packages.ts';
import { UserError } from './user-error.ts';

export type Vite = typeof import('vite');

export const VITE_MAJORS = { oldest: 5, newest: 8 };

/** pnpm installs a peer that the project does not list beside the package that asked for it. */
const VITE_USERS = [
  ...['react', 'vue3', 'svelte', 'web-components', 'html', 'preact', 'nextjs', 'builder'].map(
    (name) => `@storybook/${name}-vite`,
  ),
  '@vitejs/plugin-react',
];

function findVite(root: string): InstalledPackage | undefined {
  const own = findPackage(root, 'vite');
  if (own) return own;
  const places = [...VITE_USERS.map((name) => findPackage(root, name)?.dir), readOwnPackage().dir];
  return places.map((place) => findPackage(place, 'vite')).find(Boolean);
}

/** The project's own Vite, which its plugins were written for, or else the one beside this package. */
export async function loadVite(root: string): Promise<Vite> {
  const found = findVite(root);
  if (found && found.major >= VITE_MAJORS.oldest) {
    // By its path, because `require` would find the CommonJS build of Vite 5 or 6.
    return import(pathToFileURL(`${found.dir}/dist/node/index.js`).href);
  }
  throw new UserError(
    found
      ? `the workbench needs Vite ${VITE_MAJORS.oldest} or later, but this project has Vite ${found.version}. ${await describeViteUpgrade(root, VITE_MAJORS.oldest)}`
      : `the workbench runs on Vite, which is not installed. An app that is built with webpack or another tool can keep that tool, and needs no Vite config. Install it with: ${await describeInstall(root, 'vite')}`,
  );
}

/** Vite 8 runs on Rolldown and Oxc, and earlier versions on Rollup and esbuild. */
export const hasRolldown = (vite: Vite): boolean => 'rolldownVersion' in vite;

/** The key of `build` that holds the bundler's own options. */
export const getBundlerKey = (vite: Vite) =>
  hasRolldown(vite) ? 'rolldownOptions' : 'rollupOptions';
