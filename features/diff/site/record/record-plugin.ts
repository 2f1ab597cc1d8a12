import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Plugin, ResolvedConfig, Rollup } from 'vite';
import type { IndexResult } from '../../../../server/indexer/indexer.ts';
import { steadyScopes } from '../../../../server/patches/steady-scopes.ts';
import { watchChunkEdits } from '../../../../server/patches/watch-chunk-edits.ts';
import { watchStyleImports } from '../../../../server/patches/watch-style-imports.ts';
import {
  type CompiledStyle,
  watchStyleSteps,
} from '../../../../server/patches/watch-style-steps.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { isProjectFile } from '../../../../server/system/own-package.ts';
import { toRealPath } from '../../../../server/system/paths.ts';
import { mapStyles } from '../../../../server/vite/map-styles.ts';
import { BROKEN_PREFIX } from '../../../../server/vite/module-names.ts';
import { PREVIEW_ENTRY, PREVIEW_PAGE } from '../../../../server/vite/pages.ts';
import { REACH_FILE } from '../reach-record.ts';
import { STYLES_FILE } from '../style-record.ts';
import { createStyleRecord } from '../styles/create-style-record.ts';
import { printMarker, toMarker } from '../styles/split-sheet.ts';
import type { BuiltModule } from './built-site.ts';
import { isComponentStyle, listScopes } from './component-scopes.ts';
import { createDefineReader } from './create-define-reader.ts';
import { createPathRemover } from './create-path-remover.ts';
import { createReachRecord } from './create-reach-record.ts';
import { digest } from './digest.ts';
import { digestFiles } from './digest-files.ts';
import { findScopedNames } from './find-scoped-names.ts';
import { listUrlFiles } from './list-url-files.ts';
import { readModules } from './read-modules.ts';
import { readOutput, toText } from './read-output.ts';
import { removeScopedRules } from './remove-scoped-rules.ts';

/** A page imports only one of the story files that its entry lists. */
function forgetStoryFiles(entry: BuiltModule, { loadable }: IndexResult): void {
  const files = new Set([...loadable.values()].flatMap((file) => [file, toRealPath(file)]));
  const paths = new Set([...loadable.keys()].map((path) => JSON.stringify(path)));
  entry.lateImports = entry.lateImports.filter(
    (id) => !files.has(id) && !id.startsWith(BROKEN_PREFIX),
  );
  entry.code = entry.code.replace(/^\s*("(?:\\.|[^"\\])*"):.*\n/gm, (line, path) =>
    paths.has(path) ? '' : line,
  );
  // For its messages, it also has the way from the working folder to each addon.
  entry.code = entry.code.replace(/\bfile: "(?:\\.|[^"\\])*"/g, '');
}

/** The config and the static files, which may have a part in any page. */
async function readShared(project: Project, { publicDir }: ResolvedConfig) {
  const { vite, configFiles, staticDirs } = project;
  const config = [...new Set(configFiles)].filter((file) => basename(file) !== 'manager-head.html');
  const folders = [...(existsSync(publicDir) ? [{ from: publicDir, to: '/' }] : []), ...staticDirs];
  const parts = [
    vite.version,
    process.env.NODE_ENV,
    ...(await Promise.all(config.map(digestFiles))).sort(),
    ...(await Promise.all(folders.map(async ({ from, to }) => to + (await digestFiles(from))))),
  ];
  return { text: parts.join('\n'), files: [...config, ...folders.map(({ from }) => from)] };
}

const readMarkup = (bundle: Rollup.OutputBundle) =>
  Object.values(bundle).flatMap((file) =>
    file.type === 'asset' && file.fileName.endsWith('.html') ? toText(file.source) : [],
  );

/** Writes into a site what went into each of its pages, and where its styles came from. */
export function recordPlugin(project: Project, stories: IndexResult, outDir: string): Plugin {
  const { vite, root, viteRoot } = project;
  let config: ResolvedConfig;
  let inlined: Map<string, Set<string>>;
  let reworked: Set<string>;
  const styles = new Map<string, CompiledStyle>();

  return {
    name: 'previewkit:record',
    config: () => mapStyles(vite.version),
    configResolved(resolved) {
      config = resolved;
      const { plugins, inlineConfig } = config;
      const given: unknown[] = inlineConfig.plugins ?? [];
      inlined = watchStyleImports(plugins, vite.isCSSRequest);
      reworked = watchChunkEdits(
        plugins.filter((each) => given.includes(each) && !each.name?.startsWith('previewkit:')),
      );
      // With a query, it may end in a script or in the page, where a marker would show.
      const isSheet = (id: string) =>
        vite.isCSSRequest(id) && (!id.includes('?') || isComponentStyle(id));
      watchStyleSteps(plugins, isSheet, (id, style) => {
        styles.set(id, style);
        return printMarker(id) + style.css;
      });
    },
    buildStart: () => steadyScopes(config),
    async writeBundle(_options, bundle) {
      const [modules, shared] = await Promise.all([readModules(this), readShared(project, config)]);
      const all = [...modules.values()];
      const removePaths = createPathRemover(
        root,
        all.flatMap(({ files }) => files),
      );
      for (const [id, module] of modules) {
        module.label = removePaths(id);
        if (!vite.isCSSRequest(id)) continue;
        module.files.push(...(inlined.get(id) ?? []));
        module.files.push(...module.files.flatMap(listUrlFiles));
      }
      const entry = modules.get(PREVIEW_ENTRY);
      if (entry) forgetStoryFiles(entry, stories);

      const scopedNames = findScopedNames(
        new Map([...styles.keys()].map((id) => [id, modules.get(id)?.code ?? ''])),
        [...modules]
          .flatMap(([id, { files, code }]) =>
            files.some(isProjectFile) && !styles.has(id) ? code : [],
          )
          .concat(readMarkup(bundle)),
      );
      for (const [id, { css }] of styles)
        if (isComponentStyle(id))
          for (const scope of listScopes(css)) scopedNames.get(id)?.add(scope);
      const { unclaimed, ...output } = readOutput({
        bundle,
        getFileName: (reference) => this.getFileName(reference),
        removePaths,
        readDefines: createDefineReader(config),
        styleIds: new Map([...styles.keys()].map((id) => [toMarker(id), id])),
        scopedNames,
        reworked,
        codes: all.map(({ code }) => code),
      });
      const styleEffects = [...styles].map(([id, { css }]): [string, string] => [
        id,
        output.digestCode(removeScopedRules(css, scopedNames.get(id) ?? new Set())),
      ]);
      const record = createReachRecord({
        root,
        site: { modules, ...output },
        stories,
        pageId: `${viteRoot}/${PREVIEW_PAGE}`,
        shared: { digest: digest(shared.text + unclaimed), files: shared.files },
        styleEffects: new Map(styleEffects),
      });
      const sheets = Object.values(bundle).flatMap((file): [string, string][] =>
        file.type === 'asset' && file.fileName.endsWith('.css')
          ? [[file.fileName, toText(file.source)]]
          : [],
      );
      await writeFile(join(outDir, REACH_FILE), JSON.stringify(record));
      await writeFile(
        join(outDir, STYLES_FILE),
        JSON.stringify(createStyleRecord(root, sheets, styles, inlined)),
      );
    },
  };
}
