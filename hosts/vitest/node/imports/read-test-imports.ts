import type { Project } from '../../../../server/project/read-project.ts';
import { resolveLookups } from '../../../../server/source/resolve-lookups.ts';
import { createBaseConfig } from '../../../../server/vite/base-config.ts';
import { createImportReader } from './create-import-reader.ts';
import { tracePages } from './trace-pages.ts';

export type TestImports = Awaited<ReturnType<typeof readTestImports>>;

/** Reads what the story files import, with the aliases and conditions of a test run. It compiles nothing. */
export async function readTestImports(project: Project, storyFiles: string[]) {
  const config = await project.viteFinal(createBaseConfig(project, []));
  const { root, resolve, define = {} } = config;
  const resolved = await resolveLookups(project.vite, { root, resolve, mode: 'test' });
  const reader = createImportReader(project, resolved, Object.keys(define));
  return { config, reader, trace: await tracePages(project, reader, storyFiles) };
}
