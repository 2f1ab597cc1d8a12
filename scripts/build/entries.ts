import { globSync } from 'tinyglobby';
import browserConfig from '../../tsconfig.json' with { type: 'json' };
import { ROOT, removeEnding } from './paths.ts';

/** The Node files that something loads by name. All other Node code is in chunks. */
export const NODE_ENTRIES = [
  // `bin` and `exports` of package.json.
  'cli/bin.ts',
  'frameworks/sveltekit/node/index.ts',
  'frameworks/next/node/index.ts',
  'frameworks/tanstack/node/index.ts',
  'hosts/storybook/node/preset.ts',
  'hosts/vite/index.ts',
  'hosts/vitest/node/index.ts',
  // Those that `getBuiltFile` is asked for.
  'frameworks/react/node/docgen/computed/worker.ts',
  'frameworks/react/node/docgen/types-worker.ts',
  'frameworks/react/node/docgen/worker.ts',
  'frameworks/svelte/node/docgen/worker.ts',
  'frameworks/vue/node/docgen/worker.ts',
  'frameworks/web-components/node/analysis/worker.ts',
  'hosts/vitest/node/config.ts',
  'hosts/vitest/node/resident/main.ts',
  'hosts/workbench/node/build/diff-site/main.ts',
  'hosts/workbench/node/dev/affected/main.ts',
  'cli/agent-job.ts',
  'cli/inspect-alone.ts',
];

/** The modules that hand panels to the dock. */
export const DOCK_ENTRIES = [
  'hosts/page/index.ts',
  'addons/a11y/index.ts',
  'addons/dock-addons.ts',
];

export const STORYBOOK_MANAGER = 'hosts/storybook/manager.ts';

const browserFiles = globSync(
  browserConfig.include.map((folder) => `${folder}/**/*.{ts,tsx}`),
  { cwd: ROOT, ignore: [...browserConfig.exclude, 'examples', '**/*.d.ts'] },
);

/** Every browser module that no other build writes. */
export const BROWSER_ENTRIES = browserFiles
  .filter((file) => !DOCK_ENTRIES.includes(file) && file !== STORYBOOK_MANAGER)
  .sort();

/** Rolldown's `input`, such that each file has the same path in dist/ as in the source. */
export const toInput = (files: string[]): Record<string, string> =>
  Object.fromEntries(files.map((file) => [removeEnding(file), `${ROOT}/${file}`]));
