import { type Component, type ComponentOptions, h } from 'vue';
import { sanitizeStoryContextUpdate } from '../../addons/api/preview/decorate-story.ts';
import type {
  ContextStoryFn,
  DecoratorApplicator,
  DecoratorFunction,
  StoryContext,
} from '../../addons/api/preview/types.ts';

/** A component, a virtual node, or nothing. */
export type Output = Component | null | undefined;

/** The key of a list in the context, which gets what the story and each decorator return. */
export const OUTPUTS = Symbol('outputs');

function noteOutput(context: StoryContext, output: Output): Output {
  Reflect.get(context, OUTPUTS)?.push(output);
  return output;
}

/** Lets a decorator's template say `<story />`. */
function registerStory(wrapper: Output, inner: Output): Output {
  if (!wrapper || typeof wrapper === 'function') return wrapper;
  const story = () => inner && h(inner);
  const { components } = wrapper as ComponentOptions;
  return { ...wrapper, components: { Story: story, ...components, story } };
}

const wrap =
  (inner: ContextStoryFn<Output>, decorator: DecoratorFunction<Output>): ContextStoryFn<Output> =>
  (context) => {
    const drawn: Output[] = [];
    const output = decorator((update) => {
      // The args stay one reactive object, so a decorator's are written to it.
      const args = Object.assign(context.args, update?.args);
      const story = inner({ ...context, ...sanitizeStoryContextUpdate(update), args });
      drawn[0] = story;
      return story;
    }, context);
    // A decorator with a template has no need to call the story.
    const [story] = drawn.length ? drawn : [inner(context)];
    return output === story ? story : registerStory(noteOutput(context, output), story);
  };

export const applyVueDecorators: DecoratorApplicator = (storyFn, decorators) =>
  decorators.reduce(wrap, (context) => {
    const output = noteOutput(context, storyFn(context));
    // A decorator can list the result in `components`, which a virtual node does not allow.
    return output && typeof output !== 'function' ? { render: () => h(output) } : output;
  });
