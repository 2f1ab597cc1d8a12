/** A component, or a module with runes. With a query, it is a style or the file's raw text. */
export const SVELTE_MODULE = /\.svelte(\.[jt]s)?$/;

/** Each Svelte module imports this, because an effect may log before the mount has loaded. */
export const UNTRACK_URL = '/@previewkit/untrack.js';

/** A named import would fail in Svelte 4, which has no `untrack` and needs none. */
export const UNTRACK_CODE = `import { configureActions } from 'previewkit/actions';
import * as svelte from 'svelte';
configureActions({ untrack: svelte.untrack });`;
