import { type AddonReact, getAddonReacts } from './addon-react.ts';
import { createAddonReact } from './create-addon-react.ts';
import { add, types } from './registry.ts';
import type { Panel } from './types.ts';

/** Gives nothing in a project without React. */
async function loadProjectReact(): Promise<AddonReact | undefined> {
  // Inside `try`, so that a bundler which cannot find these packages carries on.
  try {
    const { Component, createElement, isValidElement } = await import('react');
    const { flushSync } = await import('react-dom');
    const { createRoot } = await import('react-dom/client');
    return (
      getAddonReacts().latest ??
      createAddonReact({ Component, createElement, isValidElement, flushSync, createRoot })
    );
  } catch {
    return undefined;
  }
}

/** For `previewkit/preview-api`, which must load in a project without React. */
export const addPreviewPanel = (id: string, panel: Panel): void =>
  add(id, { ...panel, type: types.PANEL }, getAddonReacts().latest ?? loadProjectReact());
