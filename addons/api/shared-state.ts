const KEY = /* @__PURE__ */ Symbol.for('previewkit');

/**
 * The type of the state under each key. The file that owns a key adds it here with
 * `declare module`, and tags that as internal, which keeps it out of the published types.
 * Two releases can share a window, so a key keeps its name and its shape.
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to.
export interface SharedStates {}

/**
 * A value that every copy of this package in one window shares. Storybook bundles each addon on
 * its own, and a page can hold both the script-tag build and the ESM one.
 */
export function getSharedState<Key extends keyof SharedStates>(
  key: Key,
  create: () => SharedStates[Key],
): SharedStates[Key] {
  const scope = globalThis as { [KEY]?: Partial<SharedStates> };
  scope[KEY] ??= {};
  const state = scope[KEY][key] ?? create();
  scope[KEY][key] = state;
  return state;
}
