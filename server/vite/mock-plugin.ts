import { isBuiltin } from 'node:module';
import type { Plugin, Rollup } from 'vite';
import { withoutQuery } from '../../addons/api/text.ts';
import { findMockOfFile, findMockOfPackage } from '../mocks/find-mock-file.ts';
import { type FindFile, listExports } from '../mocks/list-exports.ts';
import type { MockCall } from '../project/read-preview-setup.ts';
import type { Project } from '../project/read-project.ts';
import { findPackage, getPackageName, isBareImport } from '../system/packages.ts';
import { isInPackage } from '../system/paths.ts';
import { AUTOMOCK_MODULE } from './module-names.ts';
import { keepOutOfBundledPackages } from './optimizer-plugins.ts';

const AUTOMOCK_PREFIX = '\0previewkit-automock-';
const MOCK_IMPORT = /(\bsb\s*\.mock\(\s*)import(?=\s*\()/g;

interface Mock extends MockCall {
  /** The module that takes the real one's place: a `__mocks__` file, or a generated one. */
  id: string;
  /** The real file, for a module of the project's own. */
  file?: string;
}

const quote = JSON.stringify;

function createAutomock(source: string, names: string[], spy: boolean): string {
  return [
    `import * as real from ${quote(source)};`,
    "import * as test from 'storybook/test';",
    `import { automock } from '${AUTOMOCK_MODULE}';`,
    `const mocked = automock(real, ${quote(names)}, { test, spy: ${spy} });`,
    ...names.map(
      (name, index) =>
        `const value${index} = mocked[${quote(name)}]; export { value${index} as ${/^[\w$]+$/.test(name) ? name : quote(name)} };`,
    ),
  ].join('\n');
}

/** Puts a mock in the place of each module that `preview.*` names in an `sb.mock()`. */
export function mockPlugin({ vite, viteRoot, previewFile, previewSetup }: Project): Plugin[] {
  if (!previewFile || !previewSetup.mocks.length) return [];
  const toMock = (call: MockCall, mockFile: string | undefined): Mock => ({
    ...call,
    id: mockFile ?? `${AUTOMOCK_PREFIX}${previewSetup.mocks.indexOf(call)}.js`,
  });
  // Packages are known by name. To resolve one would make the dev server bundle the real one.
  const packageMocks = new Map<string, Mock>();
  const fileCalls: MockCall[] = [];
  for (const call of previewSetup.mocks) {
    const { specifier } = call;
    const mockFile = isBareImport(specifier) ? findMockOfPackage(viteRoot, specifier) : undefined;
    const dir = isBareImport(specifier) && findPackage(viteRoot, getPackageName(specifier))?.dir;
    if (mockFile || isBuiltin(specifier) || (dir && isInPackage(dir)))
      packageMocks.set(specifier, toMock(call, mockFile));
    else fileCalls.push(call);
  }

  /** The file mocks, once their paths are resolved. That needs the project's aliases and plugins. */
  let fileMocks: Promise<Mock[]> | undefined;
  const LOOKUP = { custom: { 'previewkit:mock': 'lookup' }, skipSelf: true };
  const getFileMocks = (context: Rollup.PluginContext) => {
    fileMocks ??= Promise.all(
      fileCalls.map(async (call) => {
        const file = (await context.resolve(call.specifier, previewFile, LOOKUP))?.id;
        return file ? { ...toMock(call, findMockOfFile(file)), file } : [];
      }),
    ).then((found) => found.flat());
    return fileMocks;
  };
  let findInPackages: FindFile;

  const plugin: Plugin = {
    name: 'previewkit:mock',
    enforce: 'pre',
    config: () => keepOutOfBundledPackages(vite, [...packageMocks.keys()]),
    configResolved(config) {
      findInPackages = config.createResolver();
    },
    resolveId: {
      order: 'pre',
      async handler(source, importer = '', options) {
        if (source.startsWith(AUTOMOCK_PREFIX)) return source;
        if (options.custom?.['previewkit:mock']) return undefined;
        const { scan } = options as { scan?: boolean };
        const lookUp = (from: string) => this.resolve(source, from, { ...options, ...LOOKUP });
        // A generated mock imports the real module, as the preview file would.
        if (importer.startsWith(AUTOMOCK_PREFIX)) return lookUp(previewFile);
        const from = withoutQuery(importer);
        // A `__mocks__` file may build on the real module, and a generated mock needs it bundled.
        const applies = (mock?: Mock): mock is Mock =>
          !!mock && mock.id !== from && !(scan && mock.id.startsWith(AUTOMOCK_PREFIX));
        const ofPackage = packageMocks.get(source);
        if (applies(ofPackage)) return ofPackage.id;
        if (!fileCalls.length || isInPackage(from)) return undefined;

        const mocks = await getFileMocks(this);
        // In Storybook, a `__mocks__` file's own imports start from the real module's folder.
        const real = mocks.find(({ id }) => id === from)?.file;
        const resolved = (await lookUp(importer)) ?? (real ? await lookUp(real) : null);
        const ofFile = mocks.find(({ file }) => file === resolved?.id);
        return applies(ofFile) ? ofFile.id : resolved;
      },
    },
    async load(id) {
      if (!id.startsWith(AUTOMOCK_PREFIX)) return undefined;
      const mocks = [...packageMocks.values(), ...(await getFileMocks(this))];
      const { specifier, spy, file: ownFile } = mocks.find((mock) => mock.id === id) as Mock;
      const findFile: FindFile = async (source, importer) =>
        (await findInPackages(source, importer)) ??
        (await this.resolve(source, importer, LOOKUP))?.id;
      const file = ownFile ?? (await findFile(specifier, previewFile)) ?? specifier;
      const read = new Set<string>();
      const names = await listExports(vite, file, findFile, read).catch((error) =>
        this.error(
          `sb.mock() cannot tell what "${specifier}" exports, so give it a file in __mocks__. ${error.message}`,
        ),
      );
      for (const each of read) if (!isInPackage(each)) this.addWatchFile(each);
      return createAutomock(ownFile ?? specifier, names, spy);
    },
    async transform(code, id) {
      if (withoutQuery(id) !== previewFile) return undefined;
      const found = (await getFileMocks(this)).map(({ specifier }) => specifier);
      const missing = fileCalls.find(({ specifier }) => !found.includes(specifier));
      if (missing) this.error(`sb.mock() names "${missing.specifier}", which does not exist.`);
      // The import only gives editors a path to follow. Spaces keep the source map right.
      const blank = ' '.repeat('import'.length);
      return { code: code.replace(MOCK_IMPORT, `$1${blank}`), map: null };
    },
  };
  return [plugin];
}
