import { existsSync } from 'node:fs';
import { describeInstall, findPackage } from '../../../../server/system/packages.ts';

/** The folders of vue-component-meta and of the TypeScript that it loads. */
export interface MetaTools {
  reader: string;
  typescript: string;
  versions: string;
}

const READER = 'vue-component-meta';

/** The chains of packages through which Storybook brings it. pnpm hides it there. */
const CHAINS = [
  [],
  ['@storybook/vue3-vite', '@storybook/vue3'],
  ['@storybook/vue3-vite'],
  ['@storybook/vue3'],
];

/** The project's vue-component-meta, or else what to do about its lack. */
export async function findMetaTools(root: string): Promise<MetaTools | string> {
  const follow = (dir: string | undefined, name: string) => findPackage(dir, name)?.dir;
  const reader = CHAINS.map((chain) => findPackage(chain.reduce(follow, root), READER)).find(
    (each) => each && each.major >= 2,
  );
  const typescript = findPackage(reader?.dir ?? root, 'typescript');
  const start = "props, events and slots are read from each component's syntax alone";
  // TypeScript 7 is a native program, without the API that the reader calls.
  if (typescript && !existsSync(`${typescript.dir}/lib/typescript.js`))
    return `${start}. ${READER} would compute their types, but it needs TypeScript 6 or earlier, and this project has ${typescript.version}.`;
  if (reader && typescript)
    return {
      reader: reader.dir,
      typescript: typescript.dir,
      versions: `${reader.version} ${typescript.version}`,
    };
  const missing = [reader ? [] : READER, typescript ? [] : 'typescript@6'].flat().join(' ');
  return `${start}. To have their types computed too, run: ${await describeInstall(root, missing)}`;
}
