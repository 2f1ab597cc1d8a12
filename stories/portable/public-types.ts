// The types that the entry of every framework exports.
export type { Loader, StoryContext } from '../../addons/api/preview/types.ts';
export type { Args, Parameters } from '../../channel/events.ts';
export type { PlayContext } from '../annotations.ts';
export type { RunOptions } from './compose-story.ts';
export type { ArgTypes, Preview, StrictArgs } from './types.ts';
