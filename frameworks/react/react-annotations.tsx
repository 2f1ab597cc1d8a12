import { createElement, Suspense } from 'react';
import { getFeature } from '../../addons/api/get-feature.ts';
import { decorateStory } from '../../addons/api/preview/decorate-story.ts';
import type { DecoratorApplicator, DecoratorFunction } from '../../addons/api/preview/types.ts';
import type { Parameters } from '../../channel/events.ts';
import type { PreviewAnnotations } from '../../stories/annotations.ts';
import { renderComponent } from './render-component.tsx';

/**
 * Makes the story's `render` a component of its own. So its React hooks see what the decorators
 * provide, also where one calls `story()`, and a decorator may leave the story out.
 */
export const applyReactDecorators: DecoratorApplicator = (storyFn, decorators) =>
  decorateStory((context) => createElement(storyFn, context), decorators);

/** Whether a story may have async components, as Server Components are. */
export const rendersAsync = (parameters: Parameters): boolean =>
  !!(parameters.react?.rsc ?? getFeature('experimentalRSC'));

/** An async component needs a boundary to wait in. */
const withSuspense: DecoratorFunction = (story, { parameters }) =>
  rendersAsync(parameters) ? <Suspense>{story()}</Suspense> : story();

/** What comes before every React project's own annotations. */
export const reactAnnotations: PreviewAnnotations = {
  render: renderComponent,
  applyDecorators: applyReactDecorators,
  decorators: [withSuspense],
};
