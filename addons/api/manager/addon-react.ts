import type { JSXElementConstructor, ReactNode } from 'react';
import { getSharedState } from '../shared-state.ts';

export interface Drawing {
  /** The host's `ManagerScope`, for the hooks. */
  scope: object;
  /** A component, which gets `props`, or ready content. */
  content: JSXElementConstructor<never> | ReactNode;
  props?: object;
  onError(error: unknown): void;
}

export interface AddonRoot {
  draw(drawing: Drawing): void;
  remove(): void;
}

/** The React that an addon's components are written for. It need not be the host's. */
export interface AddonReact {
  /** Tells one copy of React from another. */
  createElement: object;
  createRoot(container: Element): AddonRoot;
}

/** @internal */
declare module '../shared-state.ts' {
  interface SharedStates {
    addonReact: { latest?: AddonReact };
  }
}

/** `latest` is the React of the `previewkit/manager-api` that loaded last. */
export const getAddonReacts = () => getSharedState('addonReact', () => ({}));
