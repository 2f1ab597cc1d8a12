import { actionsAddon } from '../../addons/actions/addon.ts';
import type { Addon } from '../../addons/api/addon.ts';
import { isObject } from '../../addons/api/read-field.ts';
import { toArray } from '../../addons/api/to-array.ts';
import type { PreviewAnnotations } from '../annotations.ts';
import { composeConfigs, readConfig } from '../compose-configs.ts';
import { isFactory } from '../csf/read-story-export.ts';
import { selectAddons } from '../run-addons.ts';
import { connectTestPackage } from '../test-package.ts';
import type { FrameworkBasics } from './framework-parts.ts';

/** The annotations in a preview module, its default export or a `definePreview`, its addons' first. */
function flatten(config: unknown): (PreviewAnnotations | Addon)[] {
  if (!isObject(config)) return [];
  if (isFactory(config, 'Preview')) return flatten(config.input);
  if (isFactory(config.default, 'Preview'))
    return flatten({ ...config, default: config.default.input });
  const { addons, ...own } = readConfig(config);
  return [...toArray(addons).flatMap(flatten), own];
}

const isAddon = (part: PreviewAnnotations | Addon): part is Addon => 'name' in part;

/**
 * Joins preview configurations into one project. An earlier one's decorators wrap a later one's.
 * @param hostAddons They come first. A story without a host needs only the args that actions add.
 */
export function composeProject(
  { annotations, eventWrappers }: FrameworkBasics,
  configs: readonly unknown[],
  hostAddons: readonly Addon[] = [actionsAddon],
) {
  const given = configs.flatMap(flatten);
  const addons = selectAddons([...hostAddons, ...given.filter(isAddon)]);
  const parts = [annotations, ...addons, ...given.filter((part) => !isAddon(part))];
  return {
    project: { ...composeConfigs(parts), extendContext: connectTestPackage(eventWrappers) },
    addons,
  };
}
