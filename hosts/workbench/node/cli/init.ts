import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { addScripts } from '../init/add-scripts.ts';
import { createPlan, type Plan } from '../init/create-plan.ts';
import { ignoreSite } from '../init/ignore-site.ts';
import { measureGhosts } from '../init/measure-ghosts.ts';
import { readWorkspace } from '../init/read-workspace.ts';
import { writeWhole } from '../init/write-whole.ts';
import { loadProject } from '../project/load-project.ts';
import { toImportPath, toPosix } from '../project/paths.ts';
import { UserError } from '../project/user-error.ts';
import { DEFAULT_OUTPUT_DIR, type InitOptions } from './options.ts';
import { count } from './reporter.ts';

function showPlan(
  root: string,
  { files, starters, scripts, ignoreFile, install, notes }: Plan,
): void {
  for (const [path, text] of [...files, ...starters])
    console.log(`Write ${toImportPath(root, path)}:\n\n${text.replace(/^(?=.)/gm, '    ')}`);
  for (const [name, command] of scripts)
    console.log(`Add to package.json the script "${name}": ${command}`);
  if (ignoreFile) console.log(`Add to .gitignore the line: ${DEFAULT_OUTPUT_DIR}`);
  if (install) console.log(`Run: ${install}`);
  if (notes.length)
    console.log(`\nFor you to check:\n${notes.map((note) => `- ${note}`).join('\n')}`);
}

/** The part of the plan that the user agrees to. */
async function confirm(plan: Plan): Promise<Plan | undefined> {
  const reader = createInterface({ input: process.stdin });
  const lines = reader[Symbol.asyncIterator]();
  const ask = async (question: string) => {
    process.stdout.write(`\n${question} [Y/n] `);
    const { done, value } = await lines.next();
    if (done)
      throw new UserError(
        'no answer came, so nothing was changed. Give --yes to go ahead without one.',
      );
    return /^(y|yes|)$/i.test(value.trim());
  };
  try {
    if (!(await ask('Go ahead?'))) return undefined;
    const { size } = plan.starters;
    const wantsStarters =
      size > 0 && (await ask(`With the ${count(size, 'starter story', 'starter stories')}?`));
    return wantsStarters ? plan : { ...plan, starters: new Map() };
  } finally {
    reader.close();
  }
}

function writePlan(
  root: string,
  manifest: string,
  { files, starters, scripts, ignoreFile }: Plan,
): void {
  // The preview file comes last, since a later run takes it for the sign of a finished set-up.
  for (const [path, text] of [...starters, ...files]) {
    if (existsSync(path)) continue;
    writeWhole(path, text);
    console.log(`Wrote ${toImportPath(root, path)}`);
  }
  if (ignoreFile) ignoreSite(ignoreFile);
  if (scripts.length) writeWhole(manifest, addScripts(readFileSync(manifest, 'utf8'), scripts));
}

/** Sets a package up for stories, from what its app does. */
export async function init({ yes, dryRun }: InitOptions): Promise<void> {
  const env = { ...process.env };
  const { manifest, packageManager } = await readWorkspace(toPosix(process.cwd()));
  const project = await loadProject(process.cwd(), undefined, 'serve');
  const proposed = await createPlan(project, manifest);
  showPlan(project.root, proposed);
  if (!proposed.files.size && !proposed.scripts.length && !proposed.install) {
    console.log('\nThis package is set up already, so nothing was changed.');
    return;
  }
  const plan = dryRun ? undefined : yes ? proposed : await confirm(proposed);
  if (!plan) {
    console.log('\nNothing was changed.');
    return;
  }

  if (plan.install && spawnSync(plan.install, { shell: true, stdio: 'inherit', env }).status !== 0)
    console.warn(
      `previewkit: this failed, so run it yourself before you test stories: ${plan.install}`,
    );
  console.log('\nRendering each component as the project is now');
  const before = await measureGhosts(env);
  writePlan(project.root, manifest, plan);
  if (plan.files.size) console.log('Rendering each component again');
  const after = plan.files.size ? await measureGhosts(env) : before;
  console.log(`\nOpen the workbench with: ${packageManager} run stories`);
  console.log('See what still fails with: previewkit test --ghost');
  console.log(`\nGhost pass rate before: ${before}\nGhost pass rate after:  ${after}`);
}
