import type { Plugin } from 'vite';
import { isInPackage } from '../system/paths.ts';
import { brokenAssumption } from './broken-assumption.ts';
import { keepFrom } from './wrap-hook.ts';

const VI_MOCK_PLUGINS = ['vitest:mocks', 'vitest:browser:esm-injector'];

/** To prepare for `vi.mock`, which no story can call, Vitest would parse each file of each package. */
export const skipViMockPlugin = (): Plugin => ({
  name: 'previewkit:skip-vi-mock',
  configResolved({ plugins }) {
    const found = plugins.filter(({ name }) => VI_MOCK_PLUGINS.includes(name));
    for (const plugin of found) keepFrom(plugin, isInPackage);
    // The results are the same without this patch, so the run goes on.
    if (found.length) return;
    const { message } = brokenAssumption(
      'Vitest',
      'its plugins have other names, so tests are slower',
    );
    console.warn(`previewkit: ${message}`);
  },
});
