import * as React from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import * as ReactDOM from 'react-dom';
import * as ReactDOMClient from 'react-dom/client';
import { adoptStyles } from '../../../addons/api/adopt-styles.ts';
import { getAddonReacts } from '../../../addons/api/manager/addon-react.ts';
import { readField } from '../../../addons/api/read-field.ts';
import { getChannel } from '../../../addons/api/window-channel.ts';
import type { AddonFiles, CompiledAddon } from '../addon-protocol.ts';
import type { Router, Side, Theming } from './compat/side.ts';

/** A class of Storybook's for state that several windows share, which waits to be given a channel. */
interface UniversalStore {
  __prepare?(channel: object, environment: string): void;
}

/** Where Storybook keeps the modules that all addons share. */
const page = globalThis as Record<string, unknown> & {
  __REACT__?: Pick<typeof React, 'createElement' | 'Fragment'>;
  __STORYBOOK_API__?: Record<string, unknown> & {
    experimental_UniversalStore?: UniversalStore;
    internal_UniversalStore?: UniversalStore;
  };
  __STORYBOOK_THEMING__?: Theming;
  __STORYBOOK_ROUTER__?: Router;
};

const importUrl = (url: string) => import(/* @vite-ignore */ new URL(url, location.href).href);

function run({ css, run }: CompiledAddon): object {
  const module = { exports: {} };
  run((name) => page[name], module, module.exports);
  if (css) adoptStyles(document, css);
  return module.exports;
}

/** Storybook's React, components and theming, or else our React alone. */
async function loadShared({ runtime, globals }: AddonFiles): Promise<void> {
  if (runtime) {
    // Storybook's stores wait for its server, unless they are in a built site.
    Object.assign(page, globals, { CONFIG_TYPE: 'PRODUCTION' });
    await importUrl(runtime);
    // It would send each error of the page's to that server.
    page.sendTelemetryError = () => {};
    const { experimental_UniversalStore: older, internal_UniversalStore: newer } =
      page.__STORYBOOK_API__ ?? {};
    (newer ?? older)?.__prepare?.(getChannel(), 'MANAGER');
  } else {
    Object.assign(page, {
      __REACT__: React,
      __REACT_DOM__: ReactDOM,
      __REACT_DOM_CLIENT__: ReactDOMClient,
      __REACT_JSX_RUNTIME__: jsxRuntime,
    });
  }
  Object.assign(page, globals);
  // Before Storybook 11, these came from the project's React, whose elements may be of another kind.
  const { createElement, Fragment } = page.__REACT__ ?? React;
  const jsx = (type: string, props: object, key?: string) =>
    createElement(type, key === undefined ? props : { key, ...props });
  page.__REACT_JSX_RUNTIME__ ??= { Fragment, jsx, jsxs: jsx };
  page.__REACT_JSX_DEV_RUNTIME__ ??= { Fragment, jsxDEV: jsx };
}

/** Puts our `storybook/manager-api` in place of Storybook's, which keeps what ours lacks. */
function replaceApi(compiled: CompiledAddon): Side {
  const { latest } = getAddonReacts();
  const ours = run(compiled);
  // Panels of `previewkit/preview-api` are written for the project's React.
  getAddonReacts().latest = latest;
  const theirs = page.__STORYBOOK_API__ ?? {};
  const kept = Object.entries(ours).filter(
    ([name, value]) => !(name in theirs && readField(value, 'isStandIn')),
  );
  page.__STORYBOOK_API__ = { ...theirs, ...Object.fromEntries(kept) };
  return ours as Side;
}

/** Runs the manager side of each addon, in order. One that fails stops no other. */
export async function loadAddons(
  files: AddonFiles,
  onFailure: (name: string, error: unknown) => void,
) {
  const loading = Promise.allSettled(files.entries.map(({ url }) => importUrl(url)));
  const [api] = await Promise.all([importUrl(files.api), loadShared(files)]);
  const side = replaceApi(api);
  const modules = await loading;
  for (const [index, { name }] of files.entries.entries()) {
    const module = modules[index];
    try {
      if (module?.status !== 'fulfilled') throw module?.reason;
      run(module.value);
    } catch (error) {
      onFailure(name, error);
    }
  }
  return { side, theming: page.__STORYBOOK_THEMING__, router: page.__STORYBOOK_ROUTER__ };
}
