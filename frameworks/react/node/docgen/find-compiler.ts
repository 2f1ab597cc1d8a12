import { existsSync } from 'node:fs';
import { describeInstall, findPackage } from '../../../../server/system/packages.ts';
import { readManifest } from '../../../../server/system/read-manifest.ts';
import type { CompilerTools } from './types.ts';

const READER = 'react-docgen-typescript';

/** The chains of packages through which Storybook's frameworks bring the reader. pnpm hides it there. */
const CHAINS = [
  [],
  ['@storybook/react-vite', '@joshwooding/vite-plugin-react-docgen-typescript'],
  ['@storybook/react'],
  [
    '@storybook/nextjs-vite',
    '@storybook/react-vite',
    '@joshwooding/vite-plugin-react-docgen-typescript',
  ],
  ...['@storybook/react-webpack5', '@storybook/nextjs'].map((framework) => [
    framework,
    '@storybook/preset-react-webpack',
    '@storybook/react-docgen-typescript-plugin',
  ]),
];

/** The project's react-docgen-typescript and its TypeScript, or else what to do about their lack. */
export async function findCompiler(
  root: string,
): Promise<Pick<CompilerTools, 'packages' | 'versions'> | string> {
  const follow = (dir: string | undefined, name: string) => findPackage(dir, name)?.dir;
  const reader = CHAINS.map((chain) => [...chain, READER].reduce(follow, root)).find(Boolean);
  const typescript = findPackage(reader ?? root, 'typescript');
  const start = `\`typescript.reactDocgen\` asks for ${READER}`;
  const instead = 'Props are read with react-docgen instead.';
  // TypeScript 7 is a native program, without the API that the reader calls.
  if (typescript && !existsSync(`${typescript.dir}/lib/typescript.js`))
    return `${start}, which needs TypeScript 6 or earlier, but this project has ${typescript.version}. ${instead}`;
  if (reader && typescript) {
    const versions = [readManifest(`${reader}/package.json`).version, typescript.version].join();
    return { packages: { reader, typescript: typescript.dir }, versions };
  }
  const missing = [reader ? [] : READER, typescript ? [] : 'typescript@5'].flat().join(' ');
  const lack = reader ? 'needs TypeScript' : 'is not installed';
  return `${start}, which ${lack}. ${instead} Install it with: ${await describeInstall(root, missing)}`;
}
