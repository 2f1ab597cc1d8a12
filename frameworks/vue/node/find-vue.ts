import type { Plugin } from 'vite';
import type { VitestPluginContext } from 'vitest/node';
import { findPropTypes } from '../../../server/project/find-prop-types.ts';
import type { FindFramework } from '../../../server/project/framework.ts';
import { requirePackage } from '../../../server/project/require-package.ts';
import { TEMPLATES_ALIAS, VUE_NAMES } from './module-names.ts';

const templatesPlugin = (): Plugin => ({
  name: 'previewkit:vue-templates',
  config: () => ({
    resolve: { alias: [TEMPLATES_ALIAS] },
  }),
});

/** Vitest gives the browser the Node build of Vue's compiler, which then warns of every template. */
const quietCompilerPlugin = () => ({
  name: 'previewkit:vue-quiet-compiler',
  configureVitest({ vitest: { config } }: VitestPluginContext) {
    const { onConsoleLog } = config;
    config.onConsoleLog = (log, ...rest) =>
      /^\[@vue\/compiler-core\] decodeEntities option .*\s*$/.test(log)
        ? false
        : onConsoleLog?.(log, ...rest);
  },
});

export const findVue: FindFramework = async (clues) => {
  const vue = await requirePackage(clues.viteRoot, 'vue', { oldest: 3, newest: 3 }, 'Vue');
  return {
    name: 'vue',
    ...VUE_NAMES,
    singletons: ['vue'],
    alwaysBundled: ['vue'],
    annotationFiles: [],
    createPlugins: () => [templatesPlugin(), quietCompilerPlugin()],
    // `create-vue` adds these. They draw on every page, and need the app's own server.
    leftOutPlugins: [
      'vite-plugin-vue-devtools',
      'vite-plugin-vue-inspector',
      'vite-plugin-inspect',
    ],
    propTypes: findPropTypes(clues, () => import('./docgen/create-reader.ts')),
    snippets: {
      language: 'vue',
      load: async () => (await import('./print-snippet.ts')).printSnippet,
    },
    usedPackages: ['vue-component-meta', 'typescript'],
    notices: vue.notices,
  };
};
