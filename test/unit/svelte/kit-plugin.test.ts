// @vitest-environment node
import { resolveConfig } from 'vite';
import { expect, test, vi } from 'vitest';
import sveltekitMocks from '../../../frameworks/sveltekit/node/index.ts';

vi.mock('../../../server/system/own-package.ts', async (load) => ({
  ...(await load<object>()),
  getBuiltFile: (path: string) => `/app/node_modules/previewkit/dist/${path}.js`,
}));

test('the stand-ins for `$app` are bundled before a test in a browser starts', async () => {
  const config = await resolveConfig({ configFile: false, plugins: sveltekitMocks() }, 'serve');
  for (const name of ['forms', 'navigation', 'state', 'stores'])
    expect(config.optimizeDeps.include).toContain(`previewkit/sveltekit/${name}.mock`);
});
