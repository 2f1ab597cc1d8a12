import { readField } from '../../addons/api/read-field.ts';
import type { MainConfig } from './main-config.ts';
import type { Presets } from './presets.ts';
import { readEssentials } from './read-features.ts';
import {
  findUnsupported,
  type IgnoredSetting,
  UNSUPPORTED_SETTINGS,
} from './unsupported-settings.ts';

/** The settings of `main.*` that have no effect. `file` is its path, as messages show it. */
export async function findIgnoredSettings(
  main: MainConfig,
  presets: Presets,
  file: string,
): Promise<IgnoredSetting[]> {
  const values: MainConfig = {
    ...main,
    'addon-docs': presets.addonOptions.get('@storybook/addon-docs'),
    'addon-essentials': readEssentials(presets),
  };
  // Each of these may be a function. An addon's own values are none of the user's doing.
  for (const key of ['core', 'features', 'security', 'typescript'])
    if (typeof main[key] === 'function') values[key] = await presets.apply(key, {});
  return findUnsupported(UNSUPPORTED_SETTINGS, (keys) =>
    keys.reduce<unknown>(readField, values),
  ).map(({ path, instead }) => ({ name: path, file, instead }));
}
