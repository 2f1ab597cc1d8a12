/** What the workbench's two pages tell each other. */

/** On the channel: the preview has loaded, and waits to be given its globals and story. */
export const PREVIEW_READY = 'previewkit/preview-ready';

/** On the channel, with `true` or `false`: the workbench's shortcuts are now on, or off. */
export const SHORTCUTS_SWITCHED = 'previewkit/shortcuts-switched';

/** On the channel, with an address such as `?path=/docs/ID#heading`, or `#heading`: go there. */
export const NAVIGATE_URL = 'navigateUrl';

/** On the channel, with a story's id, or its title and name: go there. Storybook's `linkTo` emits it. */
export const SELECT_STORY = 'selectStory';

/** One entry of the tab's history that shows a docs page. */
export interface Visit {
  pageId: string;
  key: string;
}

/**
 * On the channel, with a heading's id or `''`, and a `Visit`: the docs page is to scroll to where
 * the reader left that visit, or else to the heading.
 */
export const SHOW_ANCHOR = 'previewkit/show-anchor';

/** On the channel, with `{ id, parameters }`: a docs page is about to show. */
export const DOCS_PREPARED = 'docsPrepared';

/** On the channel, with its id: a docs page shows. */
export const DOCS_RENDERED = 'docsRendered';

/** Storybook's id, because addons and tests look the frame up by it. */
export const PREVIEW_FRAME_ID = 'storybook-preview-iframe';
export const PREVIEW_FRAME_ALLOW = 'clipboard-write; fullscreen';

export const getPreviewUrl = (id: string | undefined, viewMode = 'story'): string =>
  `iframe.html?${id ? `id=${encodeURIComponent(id)}&` : ''}viewMode=${viewMode}`;
