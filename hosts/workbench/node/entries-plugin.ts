import type { Plugin } from 'vite';
import type { Indexer } from '../../../server/indexer/indexer.ts';
import { findTheming } from '../../../server/mdx/find-theming.ts';
import type { Project } from '../../../server/project/read-project.ts';
import { toImportPath } from '../../../server/system/paths.ts';
import { OFFER_EDITOR } from '../../../server/vite/editor/serve-editor.ts';
import {
  DOCS_MODULE,
  FRAMEWORK_MODULE,
  MANAGER_API_MODULE,
  PREVIEW_MODULE,
  READY_MANAGER,
} from '../../../server/vite/module-names.ts';
import {
  printAnnotations,
  printFeatures,
  printFonts,
  printPreviewSetup,
  toImporter,
} from '../../../server/vite/page-setup.ts';
import {
  createManagerPage,
  createPreviewPage,
  ICON,
  ICON_FILE,
  MANAGER_ENTRY,
  MANAGER_PAGE,
  PREVIEW_ENTRY,
  PREVIEW_PAGE,
} from '../../../server/vite/pages.ts';
import { getModuleUrl, MODULE_PATH } from '../../../stories/protocol/dev-server.ts';
import { getAddonBundles } from './addons/addon-bundles.ts';
import { END_RESTART_WATCH } from './dev/outlive-restart.ts';

const quote = JSON.stringify;

/** Hot updates of a file and of all that it imports end at this module, which tells the preview. */
const createHotModule = (file: string) => `const slot = (import.meta.hot.data.slot ??= {});
slot.load = ${toImporter(file)};
slot.onChange?.();
import.meta.hot.accept();
export default slot;`;

/** The files that the preview may import, by their path from the root. */
export const listImportable = ({ root, previewFile }: Project, indexer: Indexer) =>
  new Map([
    ...indexer.latest.loadable,
    ...(previewFile ? [[toImportPath(root, previewFile), previewFile] as const] : []),
  ]);

/** `config` of the manager's options. */
function printManagerFile(project: Project): string {
  const { root, managerFile } = project;
  if (!managerFile) return 'undefined';
  const theming = findTheming(project);
  // By their names, so that a build keeps no more of Storybook's theming than these.
  const loadTheming = `() => import(${quote(theming)}).then(({ ThemeProvider, convert, themes }) => ({ ThemeProvider, convert, themes }))`;
  return `{
    file: ${quote(toImportPath(root, managerFile))},
    load: ${toImporter(managerFile)},
    loadSide: ${toImporter(MANAGER_API_MODULE)},
    loadTheming: ${theming ? loadTheming : 'undefined'},
  }`;
}

/** Provides the two pages and their generated scripts, in place of any page of the project's. */
export function entriesPlugin(project: Project, indexer: Indexer): Plugin {
  const { viteRoot } = project;
  const isDev = project.command === 'serve';
  const devSetup = isDev ? `${END_RESTART_WATCH}\n${OFFER_EDITOR}` : '';
  const { hasDocs } = indexer.latest;
  const theming = hasDocs && findTheming(project);
  const docs = hasDocs
    ? `{ load: ${toImporter(DOCS_MODULE)}, loadTheming: ${theming ? toImporter(theming) : 'undefined'} }`
    : 'undefined';

  const getImportable = () => listImportable(project, indexer);

  const createPreviewEntry = () => {
    const importers = [...getImportable()].map(
      ([path, file]) => `${quote(path)}: ${toImporter(file)}`,
    );
    const modules = isDev
      ? 'createDevModules(import.meta.hot, (url) => import(/* @vite-ignore */ url))'
      : `createBuiltModules({\n${importers.join(',\n')}\n})`;
    return `import framework from '${FRAMEWORK_MODULE}';
import { createBuiltModules, createDevModules, startPreview } from '${PREVIEW_MODULE}';
${printPreviewSetup(project)}
${devSetup}
startPreview(${modules}, { framework, ${printAnnotations(project)} }, ${docs});`;
  };

  const createManagerEntry = async () => `${printFeatures(project)}
${printFonts(project)}
${devSetup}
${READY_MANAGER.global}.startManager({
  socket: import.meta.hot,
  addons: ${quote(await getAddonBundles(project)?.describe())},
  config: ${printManagerFile(project)},
  storybookVersion: ${quote(project.storybook?.version)},
});`;

  const generated = new Map<string, () => string | Promise<string>>([
    [`${viteRoot}/${MANAGER_PAGE}`, createManagerPage],
    [`${viteRoot}/${PREVIEW_PAGE}`, () => createPreviewPage(project)],
    [MANAGER_ENTRY, createManagerEntry],
    [PREVIEW_ENTRY, createPreviewEntry],
  ]);
  const filter = { id: /^\/@previewkit\/|\/(index|iframe)\.html$/ };

  return {
    name: 'previewkit:entries',
    enforce: 'pre',
    resolveId: {
      filter,
      handler: (id) => (generated.has(id) || id.startsWith(MODULE_PATH) ? id : undefined),
    },
    load: {
      filter,
      handler(id) {
        if (!id.startsWith(MODULE_PATH)) return generated.get(id)?.();
        const path = Buffer.from(id.slice(MODULE_PATH.length), 'hex').toString();
        const file = id === getModuleUrl(path) && getImportable().get(path);
        return file ? createHotModule(file) : undefined;
      },
    },
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: ICON_FILE, source: ICON });
    },
  };
}
