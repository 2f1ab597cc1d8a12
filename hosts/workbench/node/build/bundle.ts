import type { InlineConfig, Plugin } from 'vite';
import type { Indexer } from '../../../../server/indexer/indexer.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { toImportPath, toRealPath } from '../../../../server/system/paths.ts';
import { UserError } from '../../../../server/system/user-error.ts';
import { MANAGER_ENTRY, PREVIEW_ENTRY } from '../../../../server/vite/pages.ts';
import type { Problem } from '../../../../stories/protocol/catalog.ts';
import { formatProblem } from '../../../../stories/protocol/format-problem.ts';
import { createViteConfig } from '../create-vite-config.ts';
import { keepConfigPlugin } from './keep-config-plugin.ts';
import { locatePlugins, missingPackagesPlugin } from './locate-plugins.ts';
import { noPanelsPlugin } from './no-panels-plugin.ts';
import { type BundlerError, readFaults } from './read-faults.ts';
import { standInPlugin } from './stand-in-plugin.ts';

export interface BundleOptions {
  build: InlineConfig['build'];
  /** The plugins of one attempt. `problems` is complete by the time that the bundle is generated. */
  createPlugins(problems: Problem[], isRetry: boolean): Plugin[];
  onRetry(): void;
}

/**
 * Bundles the site. A bundler gives up at a broken module, so each failure that names one leads to
 * another attempt, with a stand-in for it. Resolves with the problems of those modules.
 */
export async function bundle(
  project: Project,
  indexer: Indexer,
  { build, createPlugins, onRetry }: BundleOptions,
): Promise<Problem[]> {
  const { vite, root, previewFile, managerFile, annotationFiles } = project;
  const storyFiles = [...indexer.latest.loadable.values()];
  const neededByAll = [previewFile, managerFile, ...annotationFiles, PREVIEW_ENTRY, MANAGER_ENTRY];
  const faults = new Map<string, Problem>();
  const note = (error: BundlerError) => {
    for (const [id, problem] of readFaults(root, error))
      if (!faults.has(id)) faults.set(id, problem);
  };
  const locators: Plugin[] = [];

  while (true) {
    const known = faults.size;
    const isRetry = known + locators.length > 0;
    const problems: Problem[] = [];
    let fatal: Problem | undefined;
    const onImporters = (problem: Problem, ids: Set<string>) => {
      if (neededByAll.some((id) => id && ids.has(id))) fatal ??= problem;
      const stops = storyFiles.filter((file) => ids.has(toRealPath(file)));
      problems.push({ ...problem, stops: stops.map((file) => toImportPath(root, file)) });
    };
    const gate: Plugin = {
      name: 'previewkit:gate',
      generateBundle() {
        if (fatal || faults.size > known) throw new Error('This attempt is not to be written.');
      },
    };
    const plugins = [
      ...(known ? [standInPlugin(vite, new Map(faults), onImporters)] : []),
      missingPackagesPlugin(note),
      keepConfigPlugin(project),
      noPanelsPlugin(),
      ...locators,
      gate,
      ...createPlugins(problems, isRetry),
    ];
    const config = await createViteConfig(project, indexer, { plugins, build });
    // Each attempt would print the same warnings.
    if (isRetry) config.customLogger = vite.createLogger('silent');
    const failure = await vite.build(config).then(
      () => undefined,
      (error: Error) => error,
    );
    if (fatal) throw new UserError('the build failed.', formatProblem(fatal));
    if (!failure && faults.size === known) return problems;
    if (failure) {
      note(failure);
      const added = locatePlugins(vite, failure, note).filter(
        ({ name }) => !locators.some((each) => each.name === name),
      );
      if (faults.size === known && !added.length) throw new UserError('the build failed.', failure);
      locators.push(...added);
    }
    onRetry();
  }
}
