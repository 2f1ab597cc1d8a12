// @vitest-environment node
import * as vite from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LazyDocgen } from '../../../server/docgen/lazy-docgen.ts';
import { writeFiles } from '../workbench/write-files.ts';

test("a reader's warning is printed once, however often a build makes the reader", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const root = writeFiles({ 'package.json': '{}' });
  const config = await vite.resolveConfig({ root, configFile: false }, 'serve');
  const createReader = vi.fn(async (host) => {
    for (const message of ['first', 'second', 'first']) host.warn(message);
  });
  const project = { vite, root, viteRoot: root, framework: { propTypes: { createReader } } };
  for (const docgen of [new LazyDocgen(project), new LazyDocgen(project)])
    await Object.assign(docgen, { config }).get();
  expect(createReader).toHaveBeenCalledTimes(2);
  expect(warn.mock.calls).toEqual([['first'], ['second']]);
});
