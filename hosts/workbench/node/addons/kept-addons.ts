import type { Project } from '../../../../server/project/read-project.ts';
import { CacheFiles } from '../../../../server/system/cache-files.ts';
import { getProjectCache } from '../../../../server/system/cache-folder.ts';
import { areCurrent, type Stamps, stampModules } from '../../../../server/system/file-stamps.ts';
import { getCopyId, isProjectFile } from '../../../../server/system/own-package.ts';
import { createAliases } from '../../../../server/vite/resolve-plugin.ts';
import { type Compiled, compileAddon } from './compile-addon.ts';
import type { StorybookRuntime } from './storybook-runtime.ts';

const FORMAT_VERSION = 1;
const KEPT_BUNDLES = 64;

/** All that goes into a bundle but its modules. */
function describeSettings(project: Project, file: string, runtime?: StorybookRuntime): string {
  const { vite, command, viteRoot, env } = project;
  const aliases = createAliases(project).map(({ find, replacement }) => [`${find}`, replacement]);
  const variables = Object.entries(process.env).filter(([name]) => /^(VITE_|NODE_ENV$)/.test(name));
  const tools = [getCopyId(), vite.version, runtime?.dir, runtime?.version];
  return JSON.stringify([tools, command, viteRoot, file, env, variables, aliases]);
}

/** Compiles a manager side, unless an earlier run has. One with a file of the project's is never kept. */
export async function loadAddon(
  project: Project,
  file: string,
  runtime: StorybookRuntime | undefined,
): Promise<Compiled> {
  const dir = `${getProjectCache(project)}/addons`;
  const files = new CacheFiles<{ code: string; inputs: Stamps }>(dir, FORMAT_VERSION, KEPT_BUNDLES);
  const key = describeSettings(project, file, runtime);
  const kept = files.read(key);
  if (kept && areCurrent(kept.inputs)) return { code: kept.code, sources: [] };
  const startedAt = Date.now();
  const ids = new Set<string>();
  const compiled = await compileAddon(project, file, runtime, ids);
  if (compiled.fault || compiled.sources.some(isProjectFile)) return compiled;
  const inputs = stampModules([...ids], project.viteRoot, startedAt);
  if (inputs) files.write(key, { code: compiled.code, inputs });
  return compiled;
}
