export { cleanup, renderDecorator, renderPanel, renderStory } from './render.ts';
export type * from './types.ts';
