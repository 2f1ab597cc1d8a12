// Stands in for `@storybook/addon-svelte-csf`.
import { getStage } from './stage.ts';

export type { StoryContext } from '../../../addons/api/preview/types.ts';
export { defineMeta } from './define-meta.ts';
export { default as Story } from './legacy-story.svelte';
export { default as Template } from './legacy-template.svelte';
export type { Args } from './types.ts';

/** The `<Meta>` of the addon's version 4: a component that draws nothing. */
export function Meta(_anchor: unknown, props: object): void {
  getStage().meta = { ...props };
}
