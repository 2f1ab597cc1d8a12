import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { describeUntried } from '../../../server/project/check-versions.ts';
import type { FindFramework, FrameworkClues } from '../../../server/project/framework.ts';
import { getFrameworkOptions, usesOtherBundler } from '../../../server/project/main-config.ts';
import { toPosix } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { findReact } from '../../react/node/find-react.ts';
import { findPackages, NEXT_MAJORS } from './find-packages.ts';
import { getNextFile, MODULES, PLUGIN, REPLACEMENTS } from './module-names.ts';

const findConfigFiles = (dir: string) =>
  ['js', 'mjs', 'ts', 'mts'].map((ending) => `${dir}/next.config.${ending}`).filter(existsSync);

/** The app's folder. Storybook takes the working folder, but the stories' package may be another. */
function findAppDir({ main, root, viteRoot }: FrameworkClues): string {
  const { nextConfigPath } = getFrameworkOptions(main);
  if (!nextConfigPath) return findConfigFiles(root).length ? root : viteRoot;
  const dir = typeof nextConfigPath === 'string' && dirname(resolve(root, nextConfigPath));
  if (dir && existsSync(dir)) return toPosix(dir);
  throw new UserError(
    `\`nextConfigPath\` in the framework's options is ${JSON.stringify(nextConfigPath)}, which does not exist. Give the path of next.config.* from the working folder.`,
  );
}

/** By config file, its text when this process first read it. */
const firstTexts = new Map<string, string>();

/** Next.js imports its config, and Node keeps that module even when the server restarts. */
function describeStale(file: string): string[] {
  const text = readFileSync(file, 'utf8');
  if (!firstTexts.has(file)) firstTexts.set(file, text);
  return firstTexts.get(file) === text
    ? []
    : [`${basename(file)} has changed, and Next.js reads it only once. Run this command again.`];
}

/** React, with what Next.js adds to it. */
export const findNext: FindFramework = async (clues) => {
  const { main, vite, viteRoot } = clues;
  const packages = await findPackages(viteRoot, vite.version);
  const react = await findReact(clues);
  const dir = findAppDir(clues);
  const { image } = getFrameworkOptions(main);
  const configFiles = findConfigFiles(dir);
  const wasWebpack = usesOtherBundler(main);
  return {
    ...react,
    name: 'next',
    modules: { ...react.modules, ...MODULES },
    replacements: [...react.replacements, ...REPLACEMENTS],
    singletons: [...react.singletons, 'next'],
    annotationFiles: [...(wasWebpack ? ['node-globals'] : []), 'preview'].map(getNextFile),
    usesTestPackage: true,
    usedPackages: [PLUGIN],
    configFiles,
    async extendViteConfig(config, webpack) {
      const { extendViteConfig } = await import('./extend-vite-config.ts');
      return extendViteConfig(config, { ...packages, vite, viteRoot, dir, image, webpack });
    },
    notices: [
      ...react.notices,
      ...configFiles.flatMap(describeStale),
      ...describeUntried('Next.js', packages.next.version, NEXT_MAJORS),
    ],
  };
};
