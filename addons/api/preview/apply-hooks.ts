import type { UserValue } from '../../../channel/events.ts';
import { HooksContext } from './hooks-context.ts';
import type {
  ContextStoryFn,
  DecoratorApplicator,
  DecoratorFunction,
  StoryContext,
} from './types.ts';

function getHooks(context: StoryContext): HooksContext {
  if (context?.hooks) return context.hooks;
  throw new Error(
    'previewkit: applyHooks() needs `hooks` in the story context. Put a `new HooksContext()` there, and keep it between renders.',
  );
}

function createHooksDecorator(): DecoratorFunction {
  const own = new HooksContext();
  return function withHooks(storyFn, context) {
    const hooks = context.hooks ?? own;
    if (hooks.currentPhase !== 'NONE') return storyFn(context);
    if (hooks.currentContext && hooks.currentContext.id !== context.id) hooks.clean();
    const inner = { ...context, hooks };
    return hooks.render(inner, () => hooks.run(withHooks, 0, () => storyFn(inner)));
  };
}

/**
 * A decorator that lets everything inside it use hooks, where no host provides them.
 * @example
 * const decorated = decorateStory(storyFn, [withCounter, applyHooks()]);
 */
export function applyHooks(): DecoratorFunction;
/**
 * Gives a story and each of its decorators hooks of their own, kept in `context.hooks`.
 * @example
 * const decorated = applyHooks(decorateStory)(storyFn, [withCounter]);
 * decorated({ ...context, hooks: new HooksContext() });
 */
export function applyHooks<Result = UserValue>(
  applyDecorators: DecoratorApplicator<Result>,
): DecoratorApplicator<Result>;
export function applyHooks(applyDecorators?: DecoratorApplicator) {
  if (!applyDecorators) return createHooksDecorator();
  return (storyFn: ContextStoryFn, decorators: DecoratorFunction[]): ContextStoryFn => {
    // React shows this name, where it makes a component of the function.
    const StoryRender: ContextStoryFn = (context) =>
      getHooks(context).run(storyFn, 0, () => storyFn(context));
    const decorated = applyDecorators(
      StoryRender,
      decorators.map((decorator, index) => {
        const occurrence = decorators.slice(0, index).filter((each) => each === decorator).length;
        return (inner, context) =>
          getHooks(context).run(decorator, occurrence, () => decorator(inner, context));
      }),
    );
    return (context) => getHooks(context).render(context, () => decorated(context));
  };
}
