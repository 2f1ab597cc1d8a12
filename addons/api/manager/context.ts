import { createContext, useContext, useSyncExternalStore } from 'react';
import { getSharedState } from '../shared-state.ts';
import type { Manager, ManagerState } from './manager.ts';

export interface ManagerScope {
  manager: Manager;
  /** Where the panels live, and so where their stylesheets go. */
  root: Document | ShadowRoot;
}

/** @internal */
declare module '../shared-state.ts' {
  interface SharedStates {
    contexts: WeakMap<typeof createContext, React.Context<ManagerScope | null>>;
  }
}

/** The context that a host puts around its panels and tools. */
export function getManagerContext() {
  // A context belongs to one React, and the script-tag build brings a React of its own.
  const contexts = getSharedState('contexts', () => new WeakMap());
  if (!contexts.has(createContext))
    contexts.set(createContext, createContext<ManagerScope | null>(null));
  return contexts.get(createContext) as React.Context<ManagerScope | null>;
}

export function useManagerScope(hookName: string): ManagerScope {
  const scope = useContext(getManagerContext());
  if (scope) return scope;
  throw new Error(
    `previewkit: ${hookName}() from previewkit/manager-api was called outside a panel or tool. Add the component with addons.add(). In a decorator, use previewkit/preview-api.`,
  );
}

/** A part of the manager's state. `select` must return the same value for the same state. */
export function useManagerState<Value>(
  hookName: string,
  select: (state: ManagerState) => Value,
): Value {
  const { state } = useManagerScope(hookName).manager;
  const read = () => select(state.get());
  return useSyncExternalStore(state.subscribe, read, read);
}
