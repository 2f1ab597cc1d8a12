import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { count } from '../addons/api/text.ts';
import { addScripts } from '../features/init/add-scripts.ts';
import { checkPreview } from '../features/init/check-preview.ts';
import { createPlan } from '../features/init/create-plan.ts';
import { ignoreSite } from '../features/init/ignore-site.ts';
import { installPackages } from '../features/init/install-packages.ts';
import { type Ghosts, measureGhosts } from '../features/init/measure-ghosts.ts';
import type { Plan } from '../features/init/plan.ts';
import { readWorkspace } from '../features/init/read-workspace.ts';
import { recoverInstall } from '../features/init/recover-install.ts';
import { HTML } from '../frameworks/node/frameworks.ts';
import { loadProject } from '../frameworks/node/load-project.ts';
import { runsOnReact } from '../server/project/runs-on-react.ts';
import { DEFAULT_OUTPUT_DIR } from '../server/system/output-dir.ts';
import { findPackage } from '../server/system/packages.ts';
import { toImportPath, toPosix } from '../server/system/paths.ts';
import { UserError } from '../server/system/user-error.ts';
import { writeWhole } from '../server/system/write-whole.ts';
import type { InitOptions } from './options.ts';

/** The starters first, since a later run takes the preview file for the sign of a finished set-up. */
const listTexts = ({ files, starters }: Plan): [path: string, text: string][] => [
  ...[...starters].map(([path, { text }]): [string, string] => [path, text]),
  ...files,
];

function showPlan(root: string, plan: Plan): void {
  const { scripts, ignoreFile, install, notes } = plan;
  for (const [path, text] of listTexts(plan).toSorted(([a], [b]) => a.localeCompare(b)))
    console.log(`Write ${toImportPath(root, path)}:\n\n${text.replace(/^(?=.)/gm, '    ')}`);
  for (const [name, command] of scripts)
    console.log(`Add to package.json the script "${name}": ${command}`);
  if (ignoreFile) console.log(`Add to .gitignore the line: ${DEFAULT_OUTPUT_DIR}`);
  if (install?.upgrade)
    console.log(
      `Upgrade ${install.upgrade}, which your own tests then run on, with: ${install.command}`,
    );
  else if (install) console.log(`Run: ${install.command}`);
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

function writePlan(root: string, manifest: string, plan: Plan): void {
  const { scripts, ignoreFile } = plan;
  for (const [path, text] of listTexts(plan)) {
    if (existsSync(path)) continue;
    writeWhole(path, text);
    console.log(`Wrote ${toImportPath(root, path)}`);
  }
  if (ignoreFile) ignoreSite(ignoreFile);
  if (scripts.length) writeWhole(manifest, addScripts(readFileSync(manifest, 'utf8'), scripts));
}

/** Takes back each starter whose component failed or was blank with the same args. */
function removeBadStarters(root: string, { starters }: Plan, { shown }: Ghosts): void {
  for (const [path, { text, component }] of starters) {
    if (!shown || shown.get(component.file.path)?.includes(component.name)) continue;
    if (!existsSync(path) || readFileSync(path, 'utf8') !== text) continue;
    rmSync(path);
    console.log(
      `Removed ${toImportPath(root, path)} again, since ${component.name} did not render`,
    );
  }
}

/** Sets a package up for stories, from what its app does. */
export async function init({ yes, dryRun }: InitOptions): Promise<void> {
  const env = { ...process.env };
  // First, since a killed install may have left half of a package.json.
  if (!dryRun) recoverInstall(toPosix(process.cwd()));
  const { manifest, packageManager } = await readWorkspace(toPosix(process.cwd()));
  const fallback = findPackage(process.cwd(), 'react') ? undefined : HTML;
  const project = await loadProject(process.cwd(), undefined, 'serve', { fallback });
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

  const fault = plan.install && (await installPackages(project.viteRoot, plan.install, env));
  if (fault) {
    writePlan(project.root, manifest, plan);
    const rest = plan.packages?.length
      ? `The rest is set up, but stories need ${plan.packages.join(' and ')}. Install that, and run init again.`
      : `The rest is set up, and \`${packageManager} run stories\` opens the workbench. Only testing stories needs that install. To try it again, run init again.`;
    throw new UserError(`${fault}\n${rest}`);
  }
  if (!runsOnReact(project.framework)) {
    writePlan(project.root, manifest, plan);
    console.log(`\nOpen the workbench with: ${packageManager} run stories`);
    console.log(`Test the stories with: ${packageManager} run stories:test`);
    return;
  }
  console.log('\nRendering each component as the project is now');
  const before = await measureGhosts(env);
  writePlan(project.root, manifest, await checkPreview(plan, before, env));
  if (plan.files.size) console.log('Rendering each component again');
  const after = plan.files.size ? await measureGhosts(env) : before;
  removeBadStarters(project.root, plan, after);
  console.log(`\nOpen the workbench with: ${packageManager} run stories`);
  console.log('See what still fails with: previewkit test --ghost');
  console.log(`\nGhost pass rate before: ${before.rate}\nGhost pass rate after:  ${after.rate}`);
}
