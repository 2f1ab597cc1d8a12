import type { ContextStoryFn, DecoratorFunction, PartialStoryFn, StoryContext } from './types.ts';

/** The keys that say which story this is. A decorator cannot change them. */
const FIXED_KEYS = [
  'id',
  'componentId',
  'name',
  'title',
  'parameters',
  'initialArgs',
  'argTypes',
  'hooks',
];

/** What a decorator passes to its story, less the keys that it cannot change. */
export const sanitizeStoryContextUpdate = (update: object = {}): object =>
  Object.fromEntries(Object.entries(update).filter(([key]) => !FIXED_KEYS.includes(key)));

function mergeContext(context: StoryContext, update: Parameters<PartialStoryFn>[0]): StoryContext {
  if (!update) return context;
  const merged = { ...context, ...update } as StoryContext;
  for (const key of FIXED_KEYS) if (key in context) merged[key] = context[key];
  return merged;
}

/**
 * Wraps a story in decorators. A later decorator wraps an earlier one.
 * @example
 * const decorated = decorateStory(() => 'Hello', [(story) => `<b>${story()}</b>`]);
 * decorated(context); // '<b>Hello</b>'
 */
export function decorateStory<Result>(
  storyFn: ContextStoryFn<Result>,
  decorators: DecoratorFunction<Result>[],
): ContextStoryFn<Result> {
  return decorators.reduce<ContextStoryFn<Result>>((inner, decorator) => {
    let latest: StoryContext;
    // One function for every render: React would remount a `<Story />` whose identity changed.
    const Story: PartialStoryFn<Result> = (update) => inner(mergeContext(latest, update));
    return (context) => {
      latest = context;
      return decorator(Story, context);
    };
  }, storyFn);
}
