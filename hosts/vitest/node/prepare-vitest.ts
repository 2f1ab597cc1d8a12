import { loadProject } from '../../../frameworks/node/load-project.ts';
import { findVitest } from '../../../server/project/find-vitest.ts';
import type { Project } from '../../../server/project/read-project.ts';
import { getBuiltFile } from '../../../server/system/own-package.ts';

/** Reads the project in the working folder for a test run, with the Vite that its Vitest uses. */
export function loadTestProject(configDir: string | undefined): Promise<Project> {
  // Vitest sets these before it reads a config, and configs choose plugins by them.
  process.env.VITEST = 'true';
  process.env.NODE_ENV ??= 'test';
  return loadProject(process.cwd(), configDir, 'serve', {
    findViteFrom: async (dir) => (await findVitest(dir)).dir,
  });
}

/** Returns the config file that gives Vitest what `createConfig` makes. */
export function provideConfig(createConfig: () => Promise<object>): string {
  Object.assign(globalThis, { [Symbol.for('previewkit.createVitestConfig')]: createConfig });
  return getBuiltFile('hosts/vitest/node/config');
}
