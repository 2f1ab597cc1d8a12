import type { Plugin, Rollup } from 'vite';
import type { Project } from '../../../../server/project/read-project.ts';
import { isBareImport } from '../../../../server/system/packages.ts';
import { toImportPath } from '../../../../server/system/paths.ts';
import { MANAGER_ENTRY, PREVIEW_ENTRY } from '../../../../server/vite/pages.ts';

/** Whether an import map of the preview's page names the package, or a folder above it. */
function isMapped({ previewHead, previewBody }: Project, name: string): boolean {
  const html = previewHead + previewBody;
  const folders = [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index + 1));
  return html.includes('importmap') && [name, ...folders].some((key) => html.includes(`"${key}"`));
}

/** The modules that cannot load without `name`, the nearest first. */
function listImporters(context: Rollup.PluginContext, name: string): Set<string> {
  // Rolldown keeps no record of an external module itself.
  const importers = new Set(
    [...context.getModuleIds()].filter((id) =>
      context.getModuleInfo(id)?.importedIds.includes(name),
    ),
  );
  for (const id of importers)
    for (const importer of context.getModuleInfo(id)?.importers ?? []) importers.add(importer);
  return importers;
}

/** Checks for packages that were left out of the bundle, which a browser cannot find by their name. */
export function externalsPlugin(project: Project, report: (notice: string) => void): Plugin {
  const { root, previewFile = '', annotationFiles } = project;
  return {
    name: 'previewkit:externals',
    generateBundle(_options, bundle) {
      const names = Object.values(bundle).flatMap((file) =>
        'imports' in file ? file.imports : [],
      );
      for (const name of new Set(names)) {
        if (name in bundle || !isBareImport(name)) continue;
        const importers = listImporters(this, name);
        const mapped = isMapped(project, name);
        const startPreview = mapped ? [] : [PREVIEW_ENTRY, previewFile, ...annotationFiles];
        const cause = `\`external\` in viteFinal leaves "${name}" out of the site`;
        if ([MANAGER_ENTRY, ...startPreview].some((id) => importers.has(id)))
          throw new Error(`${cause}, which cannot start without it. Remove it from that list.`);
        const [nearest] = importers;
        if (nearest && !mapped)
          report(`${cause}, so ${toImportPath(root, nearest)} needs an import map to load.`);
      }
    },
  };
}
