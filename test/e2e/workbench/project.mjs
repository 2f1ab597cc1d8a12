import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { previewOf, spawnCommand, startWorkbench } from '../../support/workbench.mjs';

/** A project in a scratch folder, which finds its packages in this repository's. */
export function createProject(files) {
  mkdirSync(join(root, '.cache'), { recursive: true });
  const dir = mkdtempSync(join(root, '.cache', 'a project '));
  const write = (more) => {
    for (const [name, text] of Object.entries(more)) {
      const file = join(dir, name);
      mkdirSync(dirname(file), { recursive: true });
      if (text === null) rmSync(file, { recursive: true });
      else writeFileSync(file, text);
    }
  };
  write({ 'package.json': '{ "type": "module" }', ...files });
  const run = async (...args) => {
    const { exited, output } = spawnCommand(args, { cwd: dir });
    return { code: await exited, output: output() };
  };
  return { dir, write, run, remove: () => rmSync(dir, { recursive: true, force: true }) };
}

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

/** Polls, for as long as a cold dev server on a busy machine may need. */
export const poll = (read) => expect.poll(read, { timeout: 40_000 });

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
