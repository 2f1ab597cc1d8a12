import type { ProjectAnnotations } from '../addons/api/preview/types.ts';
import { toArray } from '../addons/api/to-array.ts';
import type { Parameters } from '../channel/events.ts';
import { isPlainObject } from './is-plain-object.ts';

/**
 * Merges plain objects deeply. Any other value replaces the earlier one, unless it is undefined.
 * These are Storybook's rules: the merge of a library such as lodash would also go into arrays.
 */
export function combineParameters(...all: (Parameters | undefined)[]): Parameters {
  const combined = new Map<string, unknown>();
  for (const [key, value] of all.flatMap((each) => Object.entries(each ?? {}))) {
    if (value === undefined) continue;
    const earlier = combined.get(key);
    const merges = isPlainObject(value) && isPlainObject(earlier) && value !== earlier;
    combined.set(key, merges ? combineParameters(earlier, value) : value);
  }
  return Object.fromEntries(combined);
}

/** Joins annotations from the most general to the most specific. Lists are joined in that order. */
export function combineAnnotations(all: readonly ProjectAnnotations[]) {
  const assign = (key: 'args' | 'initialGlobals' | 'globalTypes'): Parameters =>
    Object.fromEntries(all.flatMap((each) => Object.entries(each[key] ?? {})));
  return {
    args: assign('args'),
    initialGlobals: assign('initialGlobals'),
    globalTypes: assign('globalTypes'),
    argTypes: combineParameters(...all.map((each) => each.argTypes)),
    parameters: combineParameters(...all.map((each) => each.parameters)),
    decorators: all.flatMap((each) => toArray(each.decorators)),
    loaders: all.flatMap((each) => toArray(each.loaders)),
    beforeEach: all.flatMap((each) => toArray(each.beforeEach)),
    argsEnhancers: all.flatMap((each) => toArray(each.argsEnhancers)),
    quietGlobals: all.flatMap((each) => toArray(each.quietGlobals)),
    tags: all.flatMap((each) => toArray(each.tags)),
    render: all.findLast((each) => each.render)?.render,
  } satisfies ProjectAnnotations;
}
