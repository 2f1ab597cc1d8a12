import type { FrameworkNames } from '../project/name-modules.ts';
import { listStandIns, STAND_INS } from '../project/stand-ins.ts';
import { getOwnModules, listReplacements } from './module-names.ts';
import { OLD_TEST_PACKAGE, OWN_TEST_PACKAGE, TEST_PACKAGE } from './test-package.ts';

const addons = (...names: string[]) => names.map((name) => `@storybook/addon-${name}`);

/** Each module of Storybook's that we can stand in for. `previewkit/storybook-types` declares the same. */
export const STORYBOOK_MODULES = [
  ...['@storybook/react', '@storybook/react-vite', '@storybook/react-webpack5'],
  ...['@storybook/svelte', '@storybook/svelte-vite', '@storybook/addon-svelte-csf'],
  ...['', '/forms.mock', '/navigation.mock'].map((entry) => `@storybook/sveltekit${entry}`),
  ...['@storybook/html', '@storybook/html-vite'],
  ...['@storybook/vue3', '@storybook/vue3-vite'],
  ...['nextjs', 'nextjs-vite', 'experimental-nextjs-vite'].flatMap((name) =>
    ['', '/cache.mock', '/headers.mock', '/navigation.mock', '/router.mock'].map(
      (path) => `@storybook/${name}${path}`,
    ),
  ),
  ...['@storybook/nextjs/link.mock', '@storybook/nextjs-vite/link.mock'],
  ...['@storybook/web-components', '@storybook/web-components-vite'],
  ...['@storybook/preact', '@storybook/preact-vite'],
  ...[TEST_PACKAGE, OLD_TEST_PACKAGE],
  ...['storybook/actions', 'storybook/actions/decorator', 'storybook/highlight'],
  ...['storybook/preview-api', 'storybook/internal/preview-api', '@storybook/preview-api'],
  ...['storybook/manager-api', 'storybook/internal/manager-api', '@storybook/manager-api'],
  ...['storybook/internal/client-logger', '@storybook/client-logger', '@storybook/blocks'],
  ...addons('actions', 'actions/decorator', 'highlight', 'docs', 'docs/blocks', 'docs/preview'),
  ...addons('a11y', 'a11y/preview', 'vitest', 'vitest/preview', 'measure', 'measure/preview'),
  ...STAND_INS.flatMap(({ names }) => names),
];

/** The file of ours that an import leads to once Storybook's package is gone. */
export function findStandIn(framework: FrameworkNames, specifier: string): string | undefined {
  const isTest = specifier === TEST_PACKAGE || specifier === OLD_TEST_PACKAGE;
  const name = isTest
    ? OWN_TEST_PACKAGE
    : listReplacements({ framework }).find(([pattern]) => pattern.test(specifier))?.[1];
  return name
    ? getOwnModules({ framework }).get(name)
    : listStandIns(framework.modules).find(({ names }) => names.includes(specifier))?.file;
}
