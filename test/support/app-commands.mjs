import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { findNode22 } from '../../scripts/programs.mjs';

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs the commands of the packages in `dir`, on Node 22. */
export function createAppCommands(dir) {
  const paths = [dirname(findNode22()), join(dir, 'node_modules/.bin')];
  const env = {
    HOME: process.env.HOME,
    PATH: [...paths, process.env.PATH].join(delimiter),
    NODE_OPTIONS: `--import=${new URL('loopback-only.mjs', import.meta.url)}`,
    ASTRO_TELEMETRY_DISABLED: '1',
    ASTRO_DISABLE_UPDATE_CHECK: 'true',
    NEXT_TELEMETRY_DISABLED: '1',
    NUXT_TELEMETRY_DISABLED: '1',
  };
  return {
    run: (app, [command, ...args]) =>
      promisify(execFile)(command, args, { cwd: join(dir, app), env }),
    /** Starts a dev server that ends with the running test, and returns its address. */
    async serve(app, [command, ...args]) {
      const port = await findFreePort();
      const options = { cwd: join(dir, app), env, detached: true };
      const child = spawn(command, [...args, '--port', `${port}`], options);
      // Some start processes of their own, so the whole group is stopped.
      onTestFinished(() => void (child.exitCode === null && process.kill(-child.pid)));
      let output = '';
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (text) => {
          output += text;
        });
      const url = `http://127.0.0.1:${port}/`;
      const getStatus = () =>
        fetch(url).then(
          ({ ok }) => (ok ? 'ready' : output),
          () => output,
        );
      await expect.poll(getStatus, { timeout: 90_000, interval: 250 }).toBe('ready');
      return url;
    },
  };
}
