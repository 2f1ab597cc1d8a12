import type { FindFramework } from '../../../server/project/framework.ts';
import { nameModules } from '../../../server/project/name-modules.ts';
import { requirePackage } from '../../../server/project/require-package.ts';
import { describeInstall } from '../../../server/system/packages.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { SVELTE_STORIES } from '../../../stories/protocol/svelte-csf.ts';
import { COLLECT_MODULE, withCsfModules } from './csf/module-names.ts';
import { storiesPlugin } from './csf/stories-plugin.ts';

/** `createSubscriber` came in 5.7. */
const TOO_EARLY = /^5\.[0-6]\./;

export const findSvelte: FindFramework = async ({ viteRoot }) => {
  const svelte = await requirePackage(viteRoot, 'svelte', { oldest: 5, newest: 5 }, 'Svelte');
  if (TOO_EARLY.test(svelte.version)) {
    throw new UserError(
      `Svelte stories need svelte 5.7 or later, but this project has ${svelte.version}. Upgrade it with: ${await describeInstall(viteRoot, 'svelte@5')}`,
    );
  }
  return {
    name: 'svelte',
    ...withCsfModules(nameModules('svelte', /^@storybook\/svelte(-vite)?$/)),
    singletons: ['svelte'],
    alwaysBundled: [],
    annotationFiles: [],
    storyFiles: SVELTE_STORIES,
    createPlugins: () => [storiesPlugin(COLLECT_MODULE)],
    leftOutPlugins: [],
    snippets: {
      language: 'svelte',
      load: async () => (await import('./print-snippet.ts')).printSnippet,
    },
    notices: svelte.notices,
  };
};
