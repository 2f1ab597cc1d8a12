import { addons } from '../../addons/api/preview/addons.ts';
import { BUILT_IN_ADDONS } from '../../addons/built-in-addons.ts';
import { logger } from '../../logger/logger.ts';
import type { FrameworkRuntime } from '../framework-runtime.ts';
import { toErrorReport } from '../to-error-report.ts';
import { addNodeImport } from './add-node-import.ts';
import { describeError, describeProblem } from './describe-fault.ts';
import type { ProjectModules } from './modules.ts';

export interface PreviewConfig {
  framework: FrameworkRuntime;
  /** The project's `.storybook/preview.*`. @default none */
  file?: string;
  /** The preview side of each addon, and `previewAnnotations`. @default none */
  annotations?: { file: string; load(): Promise<object> }[];
}

/** Loads what applies to every story. If that fails, the result is a notice of the cause. */
export async function loadAnnotations(modules: ProjectModules, config: PreviewConfig) {
  // The packages of Storybook 8 and 9, and the addons built on them, look for the channel here.
  Object.assign(globalThis, { __STORYBOOK_ADDONS_PREVIEW: addons });
  let file = '';
  try {
    const parts: object[] = [];
    // One after another, because each may rely on what an earlier one has set up.
    for (const annotation of config.annotations ?? []) {
      file = annotation.file;
      parts.push(await annotation.load());
    }
    if (config.file) {
      file = config.file;
      parts.push(await modules.load(file));
    }
    const loaded = config.framework.createProject(parts, BUILT_IN_ADDONS);
    await loaded.project.beforeAll();
    return { ...loaded, framework: config.framework };
  } catch (error) {
    const heading = 'The preview configuration could not be loaded';
    const problem = await modules.explain(file);
    logger.error(`previewkit: ${file} could not be loaded.`, error);
    return problem
      ? describeProblem(heading, problem)
      : addNodeImport(describeError(heading, file, toErrorReport(error)), file);
  }
}
