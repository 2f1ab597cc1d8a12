import type { Connect, Plugin } from 'vite';
import type { UserValue } from '../../channel/events.ts';
import { isInPackage } from '../system/paths.ts';
import { keepFrom } from './wrap-hook.ts';

const VI_MOCK_PLUGINS = ['vitest:mocks', 'vitest:browser:esm-injector'];

/** To prepare for `vi.mock`, which no story can call, Vitest would parse each file of each package. */
export const skipViMockPlugin = (): Plugin => ({
  name: 'previewkit:skip-vi-mock',
  configResolved({ plugins }) {
    for (const plugin of plugins)
      if (VI_MOCK_PLUGINS.includes(plugin.name)) keepFrom(plugin, isInPackage);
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
    const { writeHead } = response;
    // At the last moment, since Vite and Vitest both set this header. A fault is not kept.
    response.writeHead = (status, ...rest: UserValue[]) => {
      if (status === 200) response.setHeader('cache-control', 'max-age=86400');
      return writeHead.call(response, status, ...rest);
    };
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
