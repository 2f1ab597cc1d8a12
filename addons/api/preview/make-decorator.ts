import type { UserValue } from '../../../channel/events.ts';
import type { DecoratorFunction, PartialStoryFn, StoryContext } from './types.ts';

export interface MakeDecoratorOptions<Options = UserValue, Params = UserValue> {
  /** Names the decorator in messages. */
  name: string;
  /** The key of `parameters` that configures it. `disable: true` there skips it. */
  parameterName: string;
  /** Whether to skip it when it has neither parameters nor options. @default false */
  skipIfNoParametersOrOptions?: boolean;
  /** The decorator itself. `settings` holds its options, and the story's parameter. */
  wrapper(
    storyFn: PartialStoryFn,
    context: StoryContext,
    settings: { options: Options; parameters: Params },
  ): unknown;
}

/** A decorator that can also be called with options, to get a decorator that has them. */
export interface ConfigurableDecorator<Options = UserValue> {
  (storyFn: PartialStoryFn<UserValue, UserValue>, context: StoryContext<UserValue>): UserValue;
  (...options: Options[]): DecoratorFunction<UserValue, UserValue>;
  /** The decorator without options. */
  decorator: DecoratorFunction<UserValue, UserValue>;
  /** Returns the decorator with these options. */
  configure(...options: Options[]): DecoratorFunction<UserValue, UserValue>;
}

/**
 * Makes a decorator that a story configures, or turns off, through one of its parameters.
 * @example
 * const withNotes = makeDecorator({
 *   name: 'withNotes',
 *   parameterName: 'notes',
 *   wrapper(storyFn, context, { parameters }) {
 *     addons.getChannel().emit('notes/add', parameters);
 *     return storyFn(context);
 *   },
 * });
 */
export function makeDecorator<Options = UserValue, Params = UserValue>({
  name,
  parameterName,
  skipIfNoParametersOrOptions,
  wrapper,
}: MakeDecoratorOptions<Options, Params>): ConfigurableDecorator<Options> {
  const named = <Fn extends object>(fn: Fn) => Object.defineProperty(fn, 'name', { value: name });
  const configure = (...given: unknown[]) => {
    const options = (given.length > 1 ? given : given[0]) as Options;
    return named<DecoratorFunction>((storyFn, context) => {
      if (!context) {
        throw new TypeError(
          `previewkit: ${name} got a story without its context. List it in \`decorators\`, and configure it with \`parameters.${parameterName}\`.`,
        );
      }
      const parameters = context.parameters?.[parameterName];
      const isUnused = skipIfNoParametersOrOptions && !options && !parameters;
      if (parameters?.disable || isUnused) return storyFn(context);
      return wrapper(storyFn, context, { options, parameters });
    });
  };
  const decorator = configure();
  const decorateOrConfigure = (...args: UserValue[]) =>
    typeof args[0] === 'function' ? decorator(args[0], args[1]) : configure(...args);
  return Object.assign(named(decorateOrConfigure), { decorator, configure });
}
