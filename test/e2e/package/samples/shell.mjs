import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect } from 'vitest';
import manifest from '../../../../package.json';
import { root } from '../../../../scripts/run.mjs';
import { parseOptions } from '../../../bench/harness/parse-options.mjs';
import { previewOf } from '../../../support/workbench.mjs';
import { runGit } from '../../diff/repo.mjs';

/** What the docs call the clone, and where it is in the project. */
const CLONE_IN_DOCS = '/path/to/previewkit';
export const CLONE = 'clone';

export const STORY_FILE = `export default { title: 'Lamp' };
export const Lit = () => <p>The lamp is lit</p>;`;

/** Each word must be Vitest's flag for snapshots, or part of the path of a test file. */
function checkTestFilters(words) {
  const files = globSync('{test,examples}/**/*.test.{ts,tsx}', { cwd: root });
  const isKnown = (word) => word === '--update' || files.some((file) => file.includes(word));
  expect(words.filter((word) => !isKnown(word))).toEqual([]);
}

/** Checks a script of this repository without running it, as it would recurse or take minutes. */
export function checkNpmScript(command) {
  const [, name, options] = /^npm (?:run )?(\S+)(?: -- (.+))?$/s.exec(command) ?? [];
  expect(Object.keys(manifest.scripts), command).toContain(name);
  if (name === 'bench') parseOptions(options?.split(/\s+/) ?? []);
  else if (options && ['test', 'test:file'].includes(name)) checkTestFilters(options.split(/\s+/));
  else if (options) throw new Error(`The options of "${command}" have no check.`);
}

async function expectStory(url, text, { open }) {
  const { page, problems } = await open(url);
  const canvas = previewOf(page).locator('#storybook-root');
  await expect.poll(() => canvas.textContent(), { timeout: 60_000 }).toMatch(text);
  expect(problems).toEqual([]);
}

/** Installs into an empty project, from the clone or from the file that it packs. */
async function install(args, { project }) {
  const isPacked = args.some((arg) => arg.endsWith('.tgz'));
  if (isPacked) {
    const isInstalled = existsSync(join(project.dir, CLONE, 'node_modules'));
    if (!isInstalled) await project.exec('npm', ['install'], CLONE);
    await project.exec('npm', ['pack'], CLONE);
  }
  const dir = isPacked ? 'from-file' : 'from-git';
  project.write(`${dir}/package.json`, '{ "type": "module" }');
  await project.exec('npm', args, dir);
  // The project around it has a copy too, which must not stand in for this one.
  const installed = join(project.dir, dir, 'node_modules');
  for (const file of ['.bin/previewkit', 'previewkit/dist/previewkit.global.js']) {
    expect(existsSync(join(installed, file)), file).toBe(true);
  }
  const script = "console.log(typeof (await import('previewkit')).mount)";
  const printed = await project.exec(process.execPath, ['--input-type=module', '-e', script], dir);
  expect(printed).toBe('function\n');
}

/** Edits a story in a repository of its own, and expects the review to name that edit. */
async function review(args, { project, open }) {
  const dir = `compared-${randomUUID()}`;
  project.write(`${dir}/package.json`, '{ "type": "module" }');
  project.write(`${dir}/.storybook/main.js`, "export default { stories: ['../*.stories.jsx'] };");
  project.write(`${dir}/lamp.stories.jsx`, STORY_FILE);
  for (const step of ['init --initial-branch main', 'add .', 'commit --message First'])
    runGit(join(project.dir, dir), ...step.split(' '));
  project.write(`${dir}/lamp.stories.jsx`, STORY_FILE.replace('is lit', 'is dimmed'));
  const { page, problems } = await open(await project.start('npx', args, dir));
  await expect
    .poll(() => page.locator('body').innerText())
    .toMatch(/dimmed.*lamp\.stories\.jsx:2/s);
  expect(problems).toEqual([]);
}

/** Inspects a story in a project of its own. */
async function inspect(args, { project }) {
  const dir = 'inspected';
  project.write(`${dir}/package.json`, '{ "type": "module" }');
  project.write(`${dir}/.storybook/main.js`, "export default { stories: ['../*.stories.jsx'] };");
  project.write(
    `${dir}/button.stories.jsx`,
    "export default { title: 'Button' };\nexport const Primary = () => <button>Save</button>;",
  );
  expect(await project.exec('npx', args, dir)).toMatch(/passed.*button "Save".*padding/s);
  expect(existsSync(join(project.dir, dir, args.at(-1)))).toBe(true);
}

/** How each kind of command is run, and what must come of it. The first that matches applies. */
const COMMANDS = [
  [
    /^npm start\b/,
    async (args, user) => expectStory(await user.project.start('npm', args, CLONE), /\w/, user),
  ],
  [/^npm (test|run)\b/, (args) => checkNpmScript(`npm ${args.join(' ')}`)],
  [new RegExp(`^npm install .*${CLONE_IN_DOCS}`), install],
  [
    /^npx previewkit dev\b/,
    async (args, user) => expectStory(await user.project.start('npx', args), /is lit/, user),
  ],
  [/^npx previewkit diff --open$/, review],
  [/^npx previewkit inspect button--primary --selector button --screenshot \S+$/, inspect],
  [
    /^npx previewkit test$/,
    async (args, { project }) =>
      expect(await project.exec('npx', args)).toContain('Pass rate: 100%'),
  ],
  [
    /^npx previewkit (init --dry-run|ai setup)$/,
    async (args, { project }) => expect(await project.exec('npx', args)).toContain('./.storybook'),
  ],
  [
    /^npx previewkit doctor$/,
    async (args, { project }) => expect(await project.exec('npx', args)).toContain('1 story'),
  ],
  [
    /^npx previewkit build\b/,
    async (args, user) => {
      await user.project.exec('npx', args);
      const [, dir = 'previewkit-static'] = / (?:-o|--output-dir) (\S+)/.exec(args.join(' ')) ?? [];
      await expectStory(await user.project.serve(dir), /is lit/, user);
    },
  ],
];

/** Runs each line of a sample. A command of a kind that is not listed above fails. */
export async function checkShell({ code }, user) {
  const lines = code.split('\n').map((line) => line.replace(/(^|\s)#.*/, '').trim());
  for (const line of lines.filter(Boolean)) {
    const [, run] = COMMANDS.find(([pattern]) => pattern.test(line)) ?? [];
    if (!run) throw new Error(`"${line}" has no check. Add one to COMMANDS.`);
    const clone = join(user.project.dir, CLONE);
    const [, ...args] = line.split(/\s+/).map((word) => word.replace(CLONE_IN_DOCS, clone));
    await run(args, user);
  }
}
