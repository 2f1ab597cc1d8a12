/** The global to which each story file adds its `WrittenNames`, under its import path. */
export const NAMES_GLOBAL = '__PREVIEWKIT_NAMES__';

/** For each name such as `Menu.Item`, what reads its value. That may throw, and may be no component. */
export type WrittenNames = Record<string, () => unknown>;
