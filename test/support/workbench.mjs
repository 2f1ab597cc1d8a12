import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';

/** The built command, so `npm run build` comes first. */
export const bin = join(root, 'dist/cli/bin.js');

/** Runs the command. `output()` is all that it has printed, and `exited` resolves with its code. */
export function spawnCommand(args, { cwd, env, detached, command = bin, node = process.execPath }) {
  // A test runner sets NODE_ENV, which Vite would follow.
  const child = spawn(node, [command, ...args], {
    cwd,
    detached,
    env: { ...process.env, NODE_ENV: undefined, NO_COLOR: '1', ...env },
  });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      printed += text;
    });
  }
  return { child, output: () => printed, exited: once(child, 'close').then(([code]) => code) };
}

/**
 * Starts `previewkit dev` on a free port, for the examples unless `cwd` names another project.
 * It has an empty cache of its own, so that several can run at once.
 */
export async function startWorkbench({
  cwd = join(root, 'examples'),
  args = [],
  command,
  node,
  env,
} = {}) {
  const caches = join(root, 'node_modules/.cache');
  mkdirSync(caches, { recursive: true });
  const cache = mkdtempSync(join(caches, 'workbench-'));
  const { child, output, exited } = spawnCommand(['dev', '--port', '0', ...args], {
    cwd,
    command,
    node,
    env: { PREVIEWKIT_CACHE_DIR: cache, ...env },
  });
  const removed = exited.then(() => rmSync(cache, { recursive: true, force: true }));
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = /Workbench: (http\S+)\n/.exec(output())?.[1];
      if (address) resolve(address);
    });
    exited.then((code) => reject(new Error(`previewkit dev ended with ${code}:\n${output()}`)));
  });
  return {
    url,
    output,
    child,
    cache,
    storyUrl: (id) => `${url}?path=/story/${id}`,
    async close() {
      child.kill();
      await removed;
    },
  };
}

/** The preview inside a manager page, as a Playwright frame locator. */
export const previewOf = (page) => page.frameLocator('#storybook-preview-iframe');
