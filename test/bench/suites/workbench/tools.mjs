import { setTimeout as sleep } from 'node:timers/promises';
import { bin } from '../../../support/workbench.mjs';
import { runTool, startTool, storybookCommand } from '../../harness/start-tool.mjs';

const TOOLS = {
  storybook: {
    dev: storybookCommand('dev', '--ci', '--no-version-updates', '--host', '127.0.0.1'),
    build: storybookCommand('build'),
  },
  ours: { dev: [bin, 'dev'], build: [bin, 'build'] },
};

export const build = (tool, cwd, outDir) => runTool([...TOOLS[tool].build, '-o', outDir], cwd);

/** Runs `use(url)` as soon as the dev server answers, and stops the server afterwards. */
export async function withDevServer(tool, cwd, use) {
  // Imported late, because the package is built after the suites have loaded.
  const { findFreePort } = await import(
    '../../../../dist/hosts/workbench/node/cli/find-free-port.js'
  );
  const port = await findFreePort('127.0.0.1');
  const url = `http://127.0.0.1:${port}/`;
  const { child, exited, kill, fail } = startTool(
    [...TOOLS[tool].dev, '--port', String(port)],
    cwd,
  );
  const answers = () =>
    fetch(url).then(
      ({ ok }) => ok,
      () => false,
    );
  try {
    while (!(await answers())) {
      if (child.exitCode !== null) throw fail();
      await sleep(25);
    }
    return await use(url);
  } finally {
    kill();
    await exited;
  }
}
