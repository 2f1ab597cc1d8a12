import type { Plugin } from 'vite';
import { loadProject } from '../../../frameworks/node/load-project.ts';
import { findVitest } from '../../../server/project/find-vitest.ts';
import { createTestPlugins } from './create-test-plugins.ts';
import { createStorySuite } from './story-suite.ts';

export interface StoryTestOptions {
  /** The folder with `main.*` and `preview.*`, from the working folder. @default '.storybook' */
  configDir?: string;
  /** Where the workbench runs, for the address in a failure. @default 'http://localhost:6006/' */
  url?: string;
  /** Whether each story file gets a new page. @default true */
  isolate?: boolean;
}

/**
 * Makes each story a test in Vitest's browser mode, as `previewkit test` does.
 * @example
 * export default defineConfig({ test: { projects: [{ extends: true, plugins: [storyTests()] }] } });
 */
export default async function storyTests(options: StoryTestOptions = {}): Promise<Plugin[]> {
  const { configDir, url, isolate = true } = options;
  const project = await loadProject(process.cwd(), configDir, 'serve', {
    findViteFrom: async (dir) => (await findVitest(dir)).dir,
    hasViteConfig: true,
  });
  const { major } = await findVitest(project.viteRoot);
  return createTestPlugins(project, await createStorySuite(project, url), major, { isolate });
}
