import { decorateStory } from '../../addons/api/preview/decorate-story.ts';
import type {
  DecoratorApplicator,
  DecoratorFunction,
  StoryContext,
} from '../../addons/api/preview/types.ts';
import type { Args } from '../../channel/events.ts';
import type { PreviewAnnotations } from '../../stories/annotations.ts';
import { createDefaultMount } from '../../stories/default-mount.ts';
import Decorated from './components/decorated.svelte';
import { toShown } from './to-shown.ts';
import type { StoryResult } from './types.ts';

/** As in Storybook, what a decorator returns goes around the story, whether or not it called that. */
const wrapAround =
  (decorator: DecoratorFunction): DecoratorFunction =>
  (story, context) => {
    let inner: unknown;
    const output = decorator((update) => {
      inner = story(update);
      return inner;
    }, context);
    inner ??= story();
    if (output === inner) return inner;
    return { Component: Decorated, props: { outer: toShown(output, context), inner } };
  };

const applyDecorators: DecoratorApplicator = (storyFn, decorators) =>
  decorateStory((context) => toShown(storyFn(context), context), decorators.map(wrapAround));

/** The `render` of a story that has none: its component, with the args as props. */
export const renderComponent = (props: Args, { component }: StoryContext): StoryResult => ({
  Component: component,
  props,
});

/** What comes before every Svelte project's own annotations. */
export const svelteAnnotations: PreviewAnnotations = {
  render: renderComponent,
  applyDecorators,
  mount: (context) => (Component?: unknown, options?: Args) => {
    const props = options && 'props' in options ? options.props : options;
    return createDefaultMount(context)(Component && { Component, props });
  },
};
