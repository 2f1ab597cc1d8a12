import { build, type Plugin } from 'rolldown';
import { getPackageName, isBareImport } from '../../server/system/packages.ts';
import { DOCK_ENTRIES, toInput } from './entries.ts';
import { keepApartPlugin } from './keep-apart-plugin.ts';
import { fromRoot, ROOT } from './paths.ts';

const isReact = (id: string) => ['react', 'react-dom'].includes(getPackageName(id));

/** The dock's modules that lead to React, through any number of imports, lazy ones included. */
async function findReactUsers(): Promise<Set<string>> {
  const found = new Set<string>();
  const readGraph: Plugin = {
    name: 'find-react-users',
    buildEnd() {
      for (const id of this.getModuleIds()) {
        const { importedIds = [], dynamicallyImportedIds = [] } = this.getModuleInfo(id) ?? {};
        if ([...importedIds, ...dynamicallyImportedIds].some(isReact)) found.add(id);
      }
      for (const id of found) {
        const { importers = [], dynamicImporters = [] } = this.getModuleInfo(id) ?? {};
        for (const importer of [...importers, ...dynamicImporters]) found.add(importer);
      }
    },
  };
  await build({
    input: toInput(DOCK_ENTRIES),
    tsconfig: `${ROOT}/tsconfig.build.json`,
    external: isBareImport,
    plugins: [readGraph],
    // The dock's own build reports any warning.
    logLevel: 'silent',
    write: false,
  });
  return new Set([...found].map(fromRoot));
}

/** Bundles only the modules that lead to React. The other entries share the classes and state of the rest. */
export function dockPlugin(): Plugin {
  let reactUsers = new Set<string>();
  return {
    ...keepApartPlugin((file) => !reactUsers.has(fromRoot(file))),
    name: 'dock',
    async buildStart() {
      reactUsers = await findReactUsers();
    },
  };
}
