import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { basename, dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ViteDevServer } from 'vite';
import { count } from '../addons/api/text.ts';
import { startThreadEarly } from '../frameworks/react/node/docgen/spare-thread.ts';
import { getRestartNotice } from '../hosts/workbench/node/dev/agent/restart-notice.ts';
import type { Indexer } from '../server/indexer/indexer.ts';
import { takeOverRestart } from '../server/patches/take-over-restart.ts';
import type { Project } from '../server/project/read-project.ts';
import { getCacheFolder } from '../server/system/cache-folder.ts';
import { compileCache } from '../server/system/compile-cache.ts';
import { readDependencies } from '../server/system/packages.ts';
import { toPosix } from '../server/system/paths.ts';
import { recordServer } from '../server/system/server-record.ts';
import { UserError } from '../server/system/user-error.ts';
import { elapsed, type Reporter } from '../server/terminal/reporter.ts';
import { getServerUrl } from '../server/vite/get-server-url.ts';
import { PREVIEW_PAGE } from '../server/vite/pages.ts';
import { createDevServer } from './create-dev-server.ts';
import { createReporter } from './create-reporter.ts';
import { endWithLauncher } from './end-with-launcher.ts';
import { findFreePort } from './find-free-port.ts';
import type { DevOptions } from './options.ts';
import { readHttps } from './read-https.ts';

const DEFAULT_PORT = 6006;
/** For a page that has begun to reload to get its HTML. */
const RELOAD_MS = 200;
const ENTRY_FILE =
  /^((main|preview|manager)\.[cm]?[jt]sx?|(preview-(head|body)|manager-head)\.html)$/;

/** What follows the server's address in the one that is printed and opened. */
function getStartPath({ initialPath, previewOnly }: DevOptions): string {
  const path = typeof initialPath === 'string' && `?path=/${initialPath.replace(/^\//, '')}`;
  return previewOnly ? `${PREVIEW_PAGE}${path || '?id=*'}` : path || '';
}

function getServerOptions(options: DevOptions) {
  const { host, port, exactPort, ci, smokeTest } = options;
  const mayMove = !port || ci || smokeTest;
  const opens = options.open && !ci && !smokeTest && !process.env.CI;
  return {
    host,
    port: port ?? DEFAULT_PORT,
    strictPort: exactPort || !mayMove,
    open: opens && `/${getStartPath(options)}`,
    ...readHttps(options),
  };
}

const createServer = (options: DevOptions, reporter: Reporter) =>
  createDevServer(options, getServerOptions(options), reporter);

async function listen(server: ViteDevServer, { host, port }: DevOptions): Promise<void> {
  try {
    await server.listen(port === 0 ? await findFreePort(host) : undefined);
  } catch (error) {
    await server.close();
    throw new UserError(
      `cannot listen on ${host}:${port ?? DEFAULT_PORT}. Choose another --port or --host.`,
      error,
    );
  }
}

/** A page that reloads just as the server goes would show the browser's error in its place. */
async function close(server: ViteDevServer): Promise<void> {
  // Since Vite 6, a page reloads only when it gets a socket.
  if (server.environments) {
    await server.ws.close();
    await sleep(RELOAD_MS);
  }
  await server.close();
}

/** Calls `restart` when a file changes that is only read at the start. */
function watchConfig(server: ViteDevServer, project: Project, restart: () => void): void {
  takeOverRestart(server, restart);
  const { previewFile, managerFile, managerEntries } = project;
  const known = [previewFile, managerFile, ...managerEntries.map(({ file }) => file)];
  server.watcher.on('all', (event, path) => {
    const file = toPosix(path);
    const isEntry = dirname(file) === project.configDir && ENTRY_FILE.test(basename(file));
    const isKnown = known.includes(file);
    const cameOrWent = isKnown ? event === 'unlink' : event === 'add';
    if (project.configFiles.includes(file) ? event !== 'add' : isEntry && cameOrWent) restart();
  });
}

/** Ends the process, which a project's plugins and the bundling of its packages would keep alive. */
function endSmokeTest(indexer: Indexer): never {
  const { length } = indexer.latest.status.problems;
  if (length)
    console.error(`previewkit: the smoke test found ${count(length, 'problem')}, listed above.`);
  else console.log('The smoke test passed');
  process.exit(length ? 1 : 0);
}

/** Serves the workbench until the process ends. */
export async function dev(options: DevOptions): Promise<void> {
  const reporter = createReporter(options);
  reporter.progress('Starting the workbench');
  if (options.statsJson || options.webpackStatsJson)
    reporter.notices(['only a build writes preview-stats.json, since dev bundles nothing.']);
  endWithLauncher();
  // With no cache, the first story waits for its prop types.
  const cwd = process.cwd();
  if (!existsSync(getCacheFolder(cwd)) && 'react' in readDependencies(cwd)) startThreadEarly();
  let running = await createServer(options, reporter);
  await listen(running.server, options);
  if (options.smokeTest) endSmokeTest(running.indexer);
  recordServer(running.project, getServerUrl(running.server));
  const start = getStartPath(options);
  const { local = [], network = [] } = running.server.resolvedUrls ?? {};
  reporter.progress(`Ready in ${elapsed()}\n`);
  for (const url of local) console.log(`  Workbench: ${url}${start}`);
  for (const url of network) console.log(`  Network:   ${url}${start}`);
  console.log();
  compileCache.flushCompileCache?.();

  const address = running.server.httpServer?.address() as AddressInfo;
  const again = { ...options, port: address.port, exactPort: true, open: false };
  let restarts = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  const restart = async () => {
    console.log('The configuration changed, so the workbench restarts');
    // The old server stays until the new configuration is known to load.
    const notice = getRestartNotice(running.server);
    notice.begin();
    const next = await createServer(again, reporter).catch((error: Error) => {
      notice.cancel(error.message);
      throw error;
    });
    watchConfig(next.server, next.project, scheduleRestart);
    await close(running.server);
    running = next;
    await listen(running.server, again);
  };
  const scheduleRestart = () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      restarts = restarts.then(restart).catch((error) => {
        console.error(`previewkit: ${error.message}`);
      });
    }, 100);
  };
  watchConfig(running.server, running.project, scheduleRestart);
}
