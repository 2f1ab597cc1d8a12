import type { UserValue } from '../../channel/events.ts';
import { isManifest } from './manifest/read-items.ts';

/** Storybook's names, which its addons read. */
const scope = globalThis as {
  __STORYBOOK_CUSTOM_ELEMENTS_MANIFEST__?: unknown;
  __STORYBOOK_CUSTOM_ELEMENTS__?: unknown;
};

/**
 * Describes the project's elements to controls and docs pages. It takes a Custom Elements Manifest,
 * or what web-component-analyzer writes.
 * @example
 * import manifest from '../custom-elements.json';
 *
 * setCustomElementsManifest(manifest);
 */
export function setCustomElementsManifest(manifest: unknown): void {
  scope.__STORYBOOK_CUSTOM_ELEMENTS_MANIFEST__ = manifest;
}

/**
 * The earlier name of `setCustomElementsManifest`, which wins where both are called.
 * @example
 * setCustomElements(manifest);
 */
export function setCustomElements(manifest: unknown): void {
  scope.__STORYBOOK_CUSTOM_ELEMENTS__ = manifest;
}

/**
 * The manifest that was set, if one was.
 * @example
 * const paths = getCustomElements()?.modules.map((module) => module.path);
 */
export const getCustomElements = (): UserValue =>
  scope.__STORYBOOK_CUSTOM_ELEMENTS_MANIFEST__ || scope.__STORYBOOK_CUSTOM_ELEMENTS__;

/**
 * Whether a meta has a `component`. It throws for one that is not a tag.
 * @example
 * if (isValidComponent(context.component)) document.createElement(context.component);
 */
export function isValidComponent(component: unknown): component is string {
  if (!component || typeof component === 'string') return !!component;
  throw new TypeError(
    "previewkit: the `component` of a web component's meta must be its tag, as in `component: 'my-button'`.",
  );
}

/**
 * Whether there is a manifest. It throws for a value that is something else.
 * @example
 * if (isValidMetaData(getCustomElements())) console.log('Elements are described.');
 */
export function isValidMetaData(manifest: unknown): boolean {
  if (!manifest || isManifest(manifest)) return !!manifest;
  throw new TypeError(
    'previewkit: setCustomElementsManifest() got a value with no list of `modules`. Give it the contents of custom-elements.json.',
  );
}
