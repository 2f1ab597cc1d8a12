// Stands in for `storybook/preview-api`, which also has the parts that stories are composed with.

import { matchesName } from '../../addons/api/matches-name.ts';
import type { Args, ArgTypes } from '../../channel/events.ts';
import type { ExportFilter } from '../csf/is-story-export.ts';
import { isPlainObject } from '../is-plain-object.ts';

export { sanitizeStoryContextUpdate } from '../../addons/api/preview/decorate-story.ts';

export * from '../../addons/api/preview/index.ts';
export { toArray as normalizeArrays } from '../../addons/api/to-array.ts';
export { getChannel, setChannel } from '../../addons/api/window-channel.ts';
export { combineParameters } from '../combine-annotations.ts';
export { composeConfigs, composeStepRunners } from '../compose-configs.ts';
export { waitForAnimations } from './wait-for-animations.ts';

/** The tags that have a meaning of their own. */
export const Tag = {
  DEV: 'dev',
  TEST: 'test',
  MANIFEST: 'manifest',
  AUTODOCS: 'autodocs',
  ATTACHED_MDX: 'attached-mdx',
  UNATTACHED_MDX: 'unattached-mdx',
  PLAY_FN: 'play-fn',
  TEST_FN: 'test-fn',
} as const;

/** Storybook 8.6 marks an addon's annotations with this. */
export const definePreview = <Annotations>(annotations: Annotations): Annotations => annotations;

/** Feeds the source view of a docs page, which the workbench lacks. */
export const emitTransformCode = async (): Promise<void> => {};

/** Merges an update deeply, arrays by index. What it sets to `undefined` is removed. */
export function combineArgs(value: unknown, update: unknown): unknown {
  if (Array.isArray(value) && Array.isArray(update)) {
    const length = Math.max(value.length, update.length);
    return Array.from({ length }, (_, index) =>
      index in update ? combineArgs(value[index], update[index]) : value[index],
    ).filter((item) => item !== undefined);
  }
  if (!isPlainObject(value) || !isPlainObject(update)) return update;
  const changes = Object.keys(update).map((key) => [key, combineArgs(value[key], update[key])]);
  const merged: Args = { ...value, ...Object.fromEntries(changes) };
  for (const key of Object.keys(update)) if (merged[key] === undefined) delete merged[key];
  return merged;
}

/** The descriptions of the args whose names pass both filters. */
export const filterArgTypes = (
  argTypes: ArgTypes = {},
  include?: ExportFilter,
  exclude?: ExportFilter,
): ArgTypes =>
  Object.fromEntries(
    Object.entries(argTypes).filter(([key, type]) => {
      const name = type?.name || key;
      return (!include || matchesName(name, include)) && !(exclude && matchesName(name, exclude));
    }),
  );
