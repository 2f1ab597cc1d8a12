import type { Connect, Plugin } from 'vite';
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

/**
 * The page, Vite's client, and packages, whose addresses have a version. Not the project's own files:
 * they name those versions, which change if Vite finds a package late.
 */
const UNCHANGING =
  /^\/iframe\.html$|^\/@vite\/client$|\/vite\/dist\/client\/|\/node_modules\/.*[?&]v=\w{8}\b/;

const keepScripts: Connect.NextHandleFunction = (request, response, next) => {
  if (UNCHANGING.test(request.url ?? '')) {
    // At the last moment, since Vite and Vitest both set this header. A fault is not kept.
    response.writeHead = new Proxy(response.writeHead, {
      apply(writeHead, self, args) {
        if (args[0] === 200) response.setHeader('cache-control', 'max-age=86400');
        return Reflect.apply(writeHead, self, args);
      },
    });
  }
  next();
};

/**
 * Lets the browser keep what each file's page loads alike, where Vitest would have it ask again.
 * Only for a run that watches nothing, in a browser that ends with it.
 */
export const keepScriptsPlugin = (): Plugin => ({
  name: 'previewkit:keep-scripts',
  configureServer({ middlewares }) {
    middlewares.use(keepScripts);
  },
});
