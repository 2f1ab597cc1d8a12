import type { FindFramework } from '../../../server/project/framework.ts';
import { HTML_NAMES } from './module-names.ts';
import { newPagePlugin } from './new-page-plugin.ts';

export const findHtml: FindFramework = async () => ({
  name: 'html',
  ...HTML_NAMES,
  singletons: [],
  alwaysBundled: [],
  annotationFiles: [],
  createPlugins: () => [newPagePlugin()],
  leftOutPlugins: [],
  snippets: {
    language: 'html',
    load: async () => (await import('./print-snippet.ts')).printSnippet,
  },
  notices: [],
});
