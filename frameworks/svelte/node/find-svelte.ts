import { findPropTypes } from '../../../server/project/find-prop-types.ts';
import type { Framework, FrameworkClues } from '../../../server/project/framework.ts';
import { requirePackage } from '../../../server/project/require-package.ts';
import { describeInstall } from '../../../server/system/packages.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { SVELTE_STORIES } from '../../../stories/protocol/svelte-csf.ts';
import { checkPluginsPlugin } from './check-plugins-plugin.ts';
import { COLLECT_MODULE } from './csf/module-names.ts';
import { storiesPlugin } from './csf/stories-plugin.ts';
import { SVELTE_NAMES } from './module-names.ts';

/** `createSubscriber` came in 5.7. */
const TOO_EARLY = /^5\.[0-6]\./;

/** @param isKit Whether SvelteKit builds on the result. */
export async function findSvelte(clues: FrameworkClues, isKit = false): Promise<Framework> {
  const { viteRoot } = clues;
  const svelte = await requirePackage(viteRoot, 'svelte', { oldest: 5, newest: 5 }, 'Svelte');
  if (TOO_EARLY.test(svelte.version)) {
    throw new UserError(
      `Svelte stories need svelte 5.7 or later, but this project has ${svelte.version}. Upgrade it with: ${await describeInstall(viteRoot, 'svelte@5')}`,
    );
  }
  return {
    name: 'svelte',
    ...SVELTE_NAMES,
    singletons: ['svelte'],
    alwaysBundled: [],
    annotationFiles: [],
    storyFiles: SVELTE_STORIES,
    createPlugins: () => [checkPluginsPlugin(isKit), storiesPlugin(COLLECT_MODULE)],
    leftOutPlugins: [],
    usedPackages: ['@sveltejs/vite-plugin-svelte', 'typescript'],
    propTypes: findPropTypes(clues, () => import('./docgen/create-reader.ts')),
    snippets: {
      language: 'svelte',
      load: async () => (await import('./print-snippet.ts')).printSnippet,
    },
    notices: svelte.notices,
  };
}
