const KEY = /* @__PURE__ */ Symbol.for('previewkit');

/**
 * A value that every copy of this package in one window shares. Storybook bundles each addon on
 * its own, and a page can hold both the script-tag build and the ESM one.
 */
export function getSharedState<State>(name: string, create: () => State): State {
  const scope = globalThis as { [KEY]?: Record<string, State> };
  scope[KEY] ??= {};
  scope[KEY][name] ??= create();
  return scope[KEY][name];
}
