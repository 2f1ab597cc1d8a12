import type { Plugin } from 'vite';
import { isInPackage } from '../../../../server/system/paths.ts';
import { PACKAGE_FILES } from '../../../../server/vite/package-files.ts';

/** In compiled code, so with no types among the names. */
const NAMED_IMPORT =
  /^import\s*\{([\w$\s,]*)\}\s*from\s*(["'](?:storybook(?:\/internal)?|@storybook)\/manager-api["'])/gm;

/** Reads the names from a copy of the module's namespace, where a missing one is `undefined`. */
function loosenImports(code: string): string {
  return code.replace(NAMED_IMPORT, (_statement, names: string, source: string, at: number) => {
    const namespace = `__managerApi${at}`;
    return `import * as ${namespace} from ${source}; const {${names.replace(/\sas\s/g, ': ')}} = { ...${namespace} }`;
  });
}

/** Lets the project's files import a name that our `storybook/manager-api` lacks, such as a newer one. */
export const lenientImportsPlugin = (): Plugin => ({
  name: 'previewkit:lenient-imports',
  transform: {
    filter: { id: { exclude: PACKAGE_FILES }, code: '/manager-api' },
    handler(code, id) {
      const loosened = isInPackage(id) ? code : loosenImports(code);
      // Every line keeps its number.
      return loosened === code ? undefined : { code: loosened, map: null };
    },
  },
});
