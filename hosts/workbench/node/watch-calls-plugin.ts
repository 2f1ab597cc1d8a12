import type { Plugin } from 'vite';
import { getDistDir } from '../../../server/system/own-package.ts';
import { isInPackage, isInside } from '../../../server/system/paths.ts';
import { WATCH_CALLS_MODULE } from '../../../server/vite/module-names.ts';
import {
  OLD_TEST_PACKAGE,
  OWN_TEST_PACKAGE,
  TEST_PACKAGE,
} from '../../../server/vite/test-package.ts';

const QUERIED = 'AltText DisplayValue LabelText PlaceholderText Role TestId Text Title'.split(' ');

/** The exports whose calls the Play panel lists. */
const WATCHED = [
  ...['expect', 'fireEvent', 'screen', 'userEvent', 'within'],
  ...['waitFor', 'waitForElementToBeRemoved'],
  ...['get', 'query', 'find'].flatMap((verb) =>
    QUERIED.flatMap((what) => [`${verb}By${what}`, `${verb}AllBy${what}`]),
  ),
];

const THEIRS = '/@previewkit/watched-storybook-test.js';
const OURS = '/@previewkit/watched-test.js';

const MODULES = new Map([
  [TEST_PACKAGE, THEIRS],
  [OLD_TEST_PACKAGE, THEIRS],
  [OWN_TEST_PACKAGE, OURS],
]);

const printModule = (source: string) =>
  [
    `import * as test from '${source}';`,
    `import { watchExport } from '${WATCH_CALLS_MODULE}';`,
    `export * from '${source}';`,
    ...WATCHED.map(
      (name) => `export const ${name} = /* @__PURE__ */ watchExport('${name}', test.${name});`,
    ),
  ].join('\n');

/** Leads the project's imports of a test package through proxies, which tell the Play panel of each call. */
export function watchCallsPlugin(): Plugin {
  const dist = getDistDir();
  const filter = { id: /^(@?storybook|previewkit)\/test$|^\/@previewkit\/watched-/ };
  const isProjects = (importer: string) =>
    !/^\0|^\/@previewkit\/|\.html$/.test(importer) &&
    !isInPackage(importer) &&
    !isInside(dist, importer);
  return {
    name: 'previewkit:watch-calls',
    enforce: 'pre',
    resolveId: {
      filter,
      // Before the aliases.
      order: 'pre',
      handler(id, importer, options) {
        if (id === THEIRS || id === OURS) return id;
        const { scan } = options as { scan?: boolean };
        return importer && !scan && isProjects(importer) ? MODULES.get(id) : undefined;
      },
    },
    load: {
      filter,
      handler(id) {
        if (id !== THEIRS && id !== OURS) return undefined;
        return printModule(id === OURS ? OWN_TEST_PACKAGE : TEST_PACKAGE);
      },
    },
  };
}
