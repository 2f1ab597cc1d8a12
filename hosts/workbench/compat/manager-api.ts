import { addons as ownAddons } from '../../../addons/api/manager/addons.ts';
import { getManagerConfig } from '../manager/manager-config.ts';

// Stands in for `storybook/manager-api`, whose `setConfig` nearly every `manager.*` calls.
export * from '../../../addons/api/manager/index.ts';

export const addons = {
  ...ownAddons,
  setConfig: (config: object): void => void Object.assign(getManagerConfig(), config),
  getConfig: getManagerConfig,
};

// Storybook's own components, which docs blocks and many addons use, import these two.
export const shortcutToHumanString = (keys: string[]): string => keys.join(' ');
export const shortcutToAriaKeyshortcuts = (keys: string[]): string => keys.join('+');
