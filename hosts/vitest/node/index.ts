import type { Plugin } from 'vite';
import { loadProject } from '../../../frameworks/node/load-project.ts';
import { findVitest } from '../../../server/project/find-vitest.ts';
import type { TagFilter } from '../protocol.ts';
import { checkOptions } from './check-options.ts';
import { createTestPlugins } from './create-test-plugins.ts';
import { createStorySuite, DEFAULT_WORKBENCH_URL } from './story-suite.ts';
import { workbenchScriptPlugin } from './workbench-script-plugin.ts';

export interface StoryTestOptions {
  /** The folder with `main.*` and `preview.*`, from the working folder. @default '.storybook' */
  configDir?: string;
  /** Where the workbench runs, for the address in a failure. @default 'http://localhost:6006/' */
  url?: string;
  /** Whether each story file gets a new page. @default true */
  isolate?: boolean;
  /** Which stories are tests. @default those with the tag `test` */
  tags?: TagFilter;
  /** Plain data that wins over the preview file's globals, but not a story's own. @default none */
  initialGlobals?: Record<string, unknown>;
  /** Storybook's name for `url`. @default none */
  storybookUrl?: string;
  /** A command that starts the workbench in watch mode, unless `url` answers. @default none */
  storybookScript?: string;
  /** Has no effect, since docs pages load only where a story imports them. @default none */
  disableAddonDocs?: boolean;
}

/**
 * Makes each story a test in Vitest's browser mode, as `previewkit test` does.
 * @example
 * export default defineConfig({ test: { projects: [{ extends: true, plugins: [storyTests()] }] } });
 */
export default async function storyTests(options: StoryTestOptions = {}): Promise<Plugin[]> {
  checkOptions(options);
  const { configDir, isolate = true, tags, initialGlobals, storybookScript } = options;
  const url = options.url ?? options.storybookUrl ?? DEFAULT_WORKBENCH_URL;
  const project = await loadProject(process.cwd(), configDir, 'serve', {
    findViteFrom: async (dir) => (await findVitest(dir)).dir,
    hasViteConfig: true,
  });
  const { major } = await findVitest(project.viteRoot);
  const suite = await createStorySuite(project, url);
  return [
    ...(await createTestPlugins(project, suite, major, { isolate, tags, initialGlobals })),
    ...(storybookScript ? [workbenchScriptPlugin(storybookScript, url)] : []),
  ];
}
