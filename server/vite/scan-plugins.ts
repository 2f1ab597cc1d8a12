import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';
import { hasSyntaxError } from '../source/has-syntax-error.ts';
import { COMPONENT_FILE, SCRIPT } from '../system/find-script.ts';
import { hasRolldown, type Vite } from '../system/load-vite.ts';
import { isBareImport } from '../system/packages.ts';
import { isInPackage } from '../system/paths.ts';
import { readOtherEncoding } from './encoding-plugin.ts';
import type { EsbuildHost } from './optimizer-plugins.ts';
import { PACKAGE_FILES } from './package-files.ts';

/**
 * Vite looks through the stories for packages to bundle, and gives up at the first syntax error or
 * missing package. It would then find the packages one by one, and reload for each. These plugins
 * let the search go on; the fault is shown with the story that has it.
 * @param parsed The files that the indexer has just read without a fault.
 */
export function scanPlugins(vite: Vite, parsed: ReadonlySet<string>): Plugin[] {
  const isBroken = (file: string, code: string) => hasSyntaxError(vite, file, code);
  const isBrokenFile = async (file: string) =>
    !parsed.has(file) && isBroken(file, await readFile(file, 'utf8'));
  const name = 'previewkit:skip-broken-files';
  const filter = { id: { include: SCRIPT, exclude: PACKAGE_FILES } };
  const forRolldown: Plugin = {
    name,
    load: {
      filter: { id: { include: [SCRIPT, COMPONENT_FILE], exclude: PACKAGE_FILES } },
      async handler(file) {
        if (SCRIPT.test(file)) return readOtherEncoding(file)?.text;
        // Vite takes the scripts out of a component's file as it loads that.
        return (await isBrokenFile(file)) ? { code: '', moduleType: 'js' } : undefined;
      },
    },
    transform: {
      filter,
      handler: async (code, file) =>
        !parsed.has(file) && (await isBroken(file, code)) ? '' : undefined,
    },
  };
  const setup = (host: EsbuildHost) => {
    for (const filter of [SCRIPT, COMPONENT_FILE])
      host.onLoad({ filter }, async ({ path }) =>
        !isInPackage(path) && (await isBrokenFile(path)) ? { contents: '' } : undefined,
      );
  };
  return [
    {
      name,
      apply: 'serve',
      config: (): object => ({
        optimizeDeps: hasRolldown(vite)
          ? // A package that wants more of `storybook/manager-api` than we have must fail alone.
            { rolldownOptions: { plugins: [forRolldown], shimMissingExports: true } }
          : { esbuildOptions: { plugins: [{ name, setup }] } },
      }),
    },
    {
      name: 'previewkit:skip-missing-packages',
      apply: 'serve',
      resolveId: {
        order: 'post',
        handler: (id, _importer, options) =>
          // Not for a path. A plugin may be trying several, and would keep this answer for good.
          (options as { scan?: boolean }).scan && isBareImport(id) ? id : undefined,
      },
    },
  ];
}
