import { describeUntried } from '../../../server/project/check-versions.ts';
import type { FindFramework } from '../../../server/project/framework.ts';
import { getBuiltFile } from '../../../server/system/own-package.ts';
import { findPackage } from '../../../server/system/packages.ts';
import { newPagePlugin } from '../../html/node/new-page-plugin.ts';
import { listAnalyzerPackages } from './find-analyzer.ts';
import { WEB_COMPONENTS_NAMES } from './module-names.ts';

const LIT_MAJORS = { oldest: 2, newest: 3 };

export const findWebComponents: FindFramework = async (clues) => {
  const lit = ['lit', 'lit-html'].find((name) => findPackage(clues.viteRoot, name));
  const version = lit && findPackage(clues.viteRoot, lit)?.version;
  return {
    name: 'web-components',
    ...WEB_COMPONENTS_NAMES,
    ...(lit && { runtimeFile: getBuiltFile(`frameworks/web-components/${lit}-runtime`) }),
    singletons: lit ? [lit] : [],
    alwaysBundled: lit ? [lit] : [],
    annotationFiles: [],
    createPlugins: () => [newPagePlugin()],
    leftOutPlugins: [],
    propTypes: {
      isSlow: true,
      createReader: async (host) => new (await import('./tag-reader.ts')).TagReader(clues, host),
    },
    snippets: {
      language: 'html',
      load: async () => (await import('./print-snippet.ts')).createSnippetPrinter(!!lit),
    },
    usedPackages: [lit ?? [], listAnalyzerPackages(clues)].flat(),
    notices: describeUntried('Lit', version, LIT_MAJORS),
  };
};
