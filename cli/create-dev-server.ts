import type { ServerOptions } from 'vite';
import { loadProject } from '../frameworks/node/load-project.ts';
import { createViteConfig } from '../hosts/workbench/node/create-vite-config.ts';
import { devPlugin } from '../hosts/workbench/node/dev/dev-plugin.ts';
import { restartPlugin } from '../hosts/workbench/node/dev/restart-plugin.ts';
import { Indexer } from '../server/indexer/indexer.ts';
import { KeptReadings } from '../server/indexer/kept-readings.ts';
import { getProjectCache } from '../server/system/cache-folder.ts';
import type { Reporter } from '../server/terminal/reporter.ts';
import type { DevOptions } from './options.ts';

/** The workbench's server for the project in the working folder. It is not listening yet. */
export async function createDevServer(
  options: Pick<DevOptions, 'configDir' | 'docs'>,
  server: ServerOptions,
  reporter: Reporter,
) {
  const project = await loadProject(process.cwd(), options.configDir, 'serve', {
    isDocsMode: options.docs,
  });
  reporter.notices(project.getNotices());
  const kept = new KeptReadings(`${getProjectCache(project)}/index`, project.vite.version);
  const indexer = new Indexer(project, kept);
  const result = await indexer.refresh();
  reporter.found(result);
  reporter.index(result);
  const config = await createViteConfig(project, indexer, {
    plugins: [devPlugin(project, indexer, (next) => reporter.index(next)), restartPlugin(project)],
    server,
  });
  reporter.notices(project.getNotices());
  return { project, indexer, server: await project.vite.createServer(config) };
}
