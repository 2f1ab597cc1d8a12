import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { serveFiles } from '../../support/serve-files.mjs';
import { previewOf, spawnCommand, startWorkbench } from '../../support/workbench.mjs';

/** What `npm create vite` gives a React app. */
const VITE_CONFIG = readFileSync(join(root, 'examples/vite.config.ts'), 'utf8');

/**
 * A project in a scratch folder, which finds its packages in this repository's. It has the usual
 * Vite config, unless `files` has one of its own, or `null` for it.
 */
export function createProject(files) {
  mkdirSync(join(root, '.cache'), { recursive: true });
  const dir = mkdtempSync(join(root, '.cache', 'a project '));
  const write = (more) => {
    for (const [name, text] of Object.entries(more)) {
      const file = join(dir, name);
      mkdirSync(dirname(file), { recursive: true });
      if (text === null) rmSync(file, { recursive: true, force: true });
      else writeFileSync(file, text);
    }
  };
  /**
   * Replaces each file in one step, for a test that needs exactly one hot update. `write` empties
   * the file first, as many editors do, and a watcher may report that too.
   */
  const replace = (more) => {
    for (const [name, text] of Object.entries(more)) {
      writeFileSync(`${dir}.next`, text);
      renameSync(`${dir}.next`, join(dir, name));
    }
  };
  const hasConfig = Object.keys(files).some((name) => name.startsWith('vite.config.'));
  write({
    'package.json': '{ "type": "module" }',
    ...(!hasConfig && { 'vite.config.ts': VITE_CONFIG }),
    ...files,
  });
  const run = async (...args) => {
    const { exited, output } = spawnCommand(args, { cwd: dir });
    return { code: await exited, output: output() };
  };
  const remove = () => rmSync(dir, { recursive: true, force: true });
  return { dir, write, replace, run, remove };
}

/** The files of a folder of this repository, for `createProject`. */
export const readFiles = (folder) =>
  Object.fromEntries(
    globSync('**', { cwd: join(root, folder), dot: true }).map((name) => [
      name,
      readFileSync(join(root, folder, name), 'utf8'),
    ]),
  );

/** A project with a dev server, for the tests of one file or group. */
export function useDevServer(files) {
  const session = {};
  beforeAll(async () => {
    Object.assign(session, createProject(files));
    Object.assign(session, await startWorkbench({ cwd: session.dir }));
  });
  afterAll(async () => {
    await session.close?.();
    session.remove?.();
  });
  return session;
}

export const poll = (read) => expect.poll(read);

const textOf = (locator) =>
  locator.allInnerTexts().then(
    (texts) => texts.join('\n'),
    () => 'the page is reloading',
  );

export const canvasText = (page) => poll(() => textOf(previewOf(page).locator('#storybook-root')));

export const noticeText = (page) =>
  poll(() => textOf(previewOf(page).locator('[data-previewkit=notice] section')));

export const panelText = (page) => poll(() => textOf(page.getByRole('tabpanel')));

export const rowNames = (page) => poll(() => page.getByRole('treeitem').allTextContents());

export const row = (page, name) => page.getByRole('treeitem', { name, exact: true });

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');

/** What axe finds in a page or frame, leaving out the frames inside it. */
export async function findViolations(page, context = 'html') {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate(
    (where) => axe.run(where, { iframes: false }),
    context,
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}

/** A project that is removed when the running test ends. */
export function useProject(files) {
  const project = createProject(files);
  onTestFinished(project.remove);
  return project;
}

/** Builds a project, and serves its site until the running test ends. */
export async function serveBuild(project, ...args) {
  const { code, output } = await project.run('build', '-o', 'site', ...args);
  expect(code, output).toBe(0);
  const site = await serveFiles(join(project.dir, 'site'));
  onTestFinished(site.close);
  return { url: site.url, output };
}

/** The two ways to show a project of `useDevServer`, for `test.each`. */
export const inDevAndBuild = (server) => [
  ['dev', async () => ({ url: server.url, output: server.output() })],
  ['build', () => serveBuild(server)],
];

/** The text of a story that is opened alone, or of the notice in its place. */
export const storyText = (page) =>
  poll(() => textOf(page.locator('#storybook-root, [data-previewkit=notice] section')));

/** The files of a package in the project's own node_modules. */
export const packageFiles = (name, files, manifest = { type: 'module' }) =>
  Object.fromEntries(
    Object.entries({
      'package.json': JSON.stringify({ name, version: '1.0.0', ...manifest }),
      ...files,
    }).map(([file, text]) => [`node_modules/${name}/${file}`, text]),
  );
