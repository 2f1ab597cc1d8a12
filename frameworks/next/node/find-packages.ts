import {
  describeInstall,
  findPackage,
  type InstalledPackage,
} from '../../../server/system/packages.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { choosePlugin, describePluginInstall } from './choose-plugin.ts';
import { FRAMEWORKS, PLUGIN } from './module-names.ts';

export const NEXT_MAJORS = { oldest: 14, newest: 16 };

export interface NextPackages {
  next: InstalledPackage;
  plugin: InstalledPackage;
}

function findPlugin(dir: string): InstalledPackage | undefined {
  // With pnpm, only the framework that brought it can see it.
  const places = [dir, ...FRAMEWORKS.map((name) => findPackage(dir, name)?.dir)];
  return places.map((place) => findPackage(place, PLUGIN)).find(Boolean);
}

/** The plugin with its version, if the project has Next.js and lacks it. */
export function listPluginToInstall(dir: string, vite: string): string[] {
  const next = findPackage(dir, 'next')?.version;
  if (!next || findPlugin(dir)) return [];
  return [choosePlugin({ next, vite, storybook: findPackage(dir, 'storybook')?.version })];
}

/** The project's Next.js, and the plugin that compiles for it. Stops with the command for one that is missing. */
export async function findPackages(dir: string, viteVersion: string): Promise<NextPackages> {
  const next = findPackage(dir, 'next');
  if (!next || next.major < NEXT_MAJORS.oldest) {
    const fault = next ? `this project has Next.js ${next.version}` : 'Next.js is not installed';
    const range = next ? `next@${NEXT_MAJORS.oldest}` : 'next';
    throw new UserError(
      `these stories need Next.js 14.1 or later, but ${fault}. ${next ? 'Upgrade' : 'Install'} it with: ${await describeInstall(dir, range, { isForDevelopment: false })}`,
    );
  }
  const plugin = findPlugin(dir);
  if (plugin) return { next, plugin };
  throw new UserError(
    `stories for Next.js run on ${PLUGIN}, which is not installed. Install it with: ${await describePluginInstall(dir, next.version, viteVersion)}`,
  );
}
