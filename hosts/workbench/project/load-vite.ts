import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { UserError } from './user-error.ts';

export type Vite = typeof import('vite');

function resolveFrom(base: string, name = 'vite'): string | undefined {
  try {
    return createRequire(base).resolve(name);
  } catch {
    return undefined;
  }
}

/** The project's own Vite, which its plugins were written for, or else the one beside this package. */
export async function loadVite(root: string): Promise<Vite> {
  const file = resolveFrom(join(root, 'package.json')) ?? resolveFrom(import.meta.url);
  const remedy = 'Install it with: npm install --save-dev vite';
  if (!file) throw new UserError(`the workbench runs on Vite, which is not installed. ${remedy}`);
  const { version } = createRequire(file)('vite/package.json');
  if (Number.parseInt(version, 10) < 7) {
    throw new UserError(`the workbench needs Vite 7 or later, but found ${version}. ${remedy}@8`);
  }
  return import(pathToFileURL(file).href);
}

/** Stops unless the project has the React that both pages are drawn with. */
export function checkReact(root: string): void {
  if (resolveFrom(join(root, 'package.json'), 'react-dom/client')) return;
  throw new UserError(
    `the workbench needs React 18 or 19, which is not installed in ${root}. Install it with: npm install react react-dom`,
  );
}

/** Vite 8 runs on Rolldown and Oxc, and Vite 7 on Rollup and esbuild. */
export const hasRolldown = (vite: Vite): boolean => 'rolldownVersion' in vite;
