import { createContext } from 'react';
import type { StorybookApi } from './api/create-api.ts';
import type { StorybookState } from './state.ts';

export interface Combo {
  api: StorybookApi;
  state: StorybookState;
}

/** Storybook's own context, which gets a new value with each change of the state. */
export const ManagerContext = /* @__PURE__ */ createContext<Combo | undefined>(undefined);
