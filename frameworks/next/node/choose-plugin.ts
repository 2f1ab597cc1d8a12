import { isAtLeast } from '../../../server/system/is-at-least.ts';
import { describeInstall, detectAgent, findPackage } from '../../../server/system/packages.ts';
import { PLUGIN } from './module-names.ts';

interface Versions {
  next: string;
  vite: string;
  storybook?: string;
}

/**
 * The plugin for what a project has. Version 3 takes every Next.js and Vite that we do. Later ones
 * have Storybook's own number, and need Next.js 15.
 */
export function choosePlugin({ next, vite, storybook }: Versions): string {
  if (storybook) return `${PLUGIN}@${isAtLeast(storybook, '11') ? storybook : 3}`;
  return isAtLeast(next, '15') && isAtLeast(vite, '6.3') ? PLUGIN : `${PLUGIN}@3`;
}

/** The command that installs that plugin in the folder `dir`. */
export async function describePluginInstall(
  dir: string,
  next: string,
  vite: string,
): Promise<string> {
  const storybook = findPackage(dir, 'storybook')?.version;
  const install = await describeInstall(dir, choosePlugin({ next, vite, storybook }));
  // Version 1, which was made for Storybook 8, fails from Next.js 15.4 on. Version 3 runs beside
  // Storybook 8, but its peers leave that out, and npm would refuse it.
  const isRefused = storybook && !isAtLeast(storybook, '9') && (await detectAgent(dir)) === 'npm';
  return isRefused ? `npm pkg set overrides.${PLUGIN}.storybook=8 && ${install}` : install;
}
