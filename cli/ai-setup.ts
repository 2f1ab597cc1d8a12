import { posix } from 'node:path';
import { printFacts } from '../features/init/print-facts.ts';
import { printInstructions } from '../features/init/print-instructions.ts';
import { readWorkspace } from '../features/init/read-workspace.ts';
import { loadProject } from '../frameworks/node/load-project.ts';
import { runsOnReact } from '../server/project/runs-on-react.ts';
import { describeInstall } from '../server/system/packages.ts';
import { toImportPath, toPosix } from '../server/system/paths.ts';
import type { AiSetupOptions } from './options.ts';

const EXEC: Record<string, string> = { pnpm: 'pnpm exec', yarn: 'yarn', bun: 'bunx' };

/** Prints instructions for a coding agent. It calls no model, and changes nothing. */
export async function aiSetup({ configDir, variant }: AiSetupOptions): Promise<void> {
  const workspace = await readWorkspace(toPosix(process.cwd()));
  const project = await loadProject(process.cwd(), configDir, 'serve');
  const hasGhosts = runsOnReact(project.framework);
  const setting = {
    facts: await printFacts(project, workspace),
    entry: `previewkit/${hasGhosts ? 'react' : project.framework.name}`,
    hasGhosts,
    exec: EXEC[workspace.packageManager] ?? 'npx',
    add: await describeInstall(project.viteRoot, ''),
    configDir: toImportPath(project.root, project.configDir),
    publicDir: toImportPath(
      project.root,
      posix.resolve(project.viteRoot, project.viteConfig.publicDir || 'public'),
    ),
  };
  console.log(printInstructions(setting, variant));
}
