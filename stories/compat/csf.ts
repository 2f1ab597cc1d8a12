// Stands in for `storybook/internal/csf` and `storybook/internal/types`.
import type * as api from '../../addons/api/preview/types.ts';
import type { Args } from '../../channel/events.ts';
import type * as stories from '../annotations.ts';
import { computeDocsId, toSlug } from '../csf/ids.ts';
import type { ArgTypes, Preview, RendererType } from '../portable/types.ts';

export type { Args, Globals, Parameters } from '../../channel/events.ts';
export { computeStoryName as storyNameFromExport } from '../csf/ids.ts';
export { isStoryExport as isExportStory } from '../csf/is-story-export.ts';
export type { StrictArgs } from '../portable/types.ts';
export type { ArgTypes, ArgTypes as StrictArgTypes, RendererType as Renderer };
export { toSlug as sanitize };

type Output = RendererType['storyResult'];

// Storybook's types take a renderer first. Here it changes nothing.
export interface StoryContext<_Renderer = unknown, TArgs = Args> extends api.StoryContext<TArgs> {}
export type PlayFunctionContext<_Renderer = unknown, TArgs = Args> = stories.PlayContext<TArgs>;
export type PlayFunction<_Renderer = unknown, TArgs = Args> = stories.PlayFunction<TArgs>;
export type DecoratorFunction<_Renderer = unknown, TArgs = Args> = api.DecoratorFunction<
  Output,
  TArgs
>;
export type PartialStoryFn<_Renderer = unknown, TArgs = Args> = api.PartialStoryFn<Output, TArgs>;
export type LoaderFunction<_Renderer = unknown, TArgs = Args> = api.Loader<TArgs>;
export type ProjectAnnotations<_Renderer = unknown> = Preview;
export type Canvas = stories.PlayContext['canvas'];
export type StepFunction<_Renderer = unknown, TArgs = Args> = stories.PlayContext<TArgs>['step'];
export type StoryId = string;
export type InputType = ArgTypes[string];
export type StrictInputType = InputType;
export type GlobalTypes = NonNullable<Preview['globalTypes']>;

/** The id of a story, or without a name, the start of the ids of a component's stories. */
export const toId = (title: string, name?: string): string =>
  name ? computeDocsId(title, name) : toSlug(title);

/** Marks an addon's annotations for `definePreview`. */
export const definePreviewAddon = <Annotations>(annotations: Annotations): Annotations =>
  annotations;
