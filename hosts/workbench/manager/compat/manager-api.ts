import { addons as ownAddons } from '../../../../addons/api/manager/addons.ts';
import { getManagerConfig, setConfig } from '../manager-config.ts';

// Stands in for `storybook/manager-api`, whose `setConfig` nearly every `manager.*` calls.
export * from '../../../../addons/api/manager/index.ts';

export const addons = {
  ...ownAddons,
  setConfig,
  getConfig: getManagerConfig,
};

// Storybook's own components, which docs blocks and many addons use, import these two.
export const shortcutToHumanString = (keys: string[]): string => keys.join(' ');
export const shortcutToAriaKeyshortcuts = (keys: string[]): string => keys.join('+');

/** Lets a file that imports `name` compile and run. Only the panel or tool that calls it fails. */
const unsupported = (name: string) => (): never => {
  throw new Error(`previewkit: ${name} from storybook/manager-api needs Storybook's own manager.`);
};

export const Consumer = unsupported('Consumer');
export const Provider = unsupported('Provider');
export const controlOrMetaKey = unsupported('controlOrMetaKey');
export const controlOrMetaSymbol = unsupported('controlOrMetaSymbol');
export const eventMatchesShortcut = unsupported('eventMatchesShortcut');
export const eventToShortcut = unsupported('eventToShortcut');
export const experimental_getStatusStore = unsupported('experimental_getStatusStore');
export const experimental_useStatusStore = unsupported('experimental_useStatusStore');
export const isMacLike = unsupported('isMacLike');
export const keyToSymbol = unsupported('keyToSymbol');
export const merge = unsupported('merge');
export const optionOrAltSymbol = unsupported('optionOrAltSymbol');
export const useArgTypes = unsupported('useArgTypes');
export const useGlobalTypes = unsupported('useGlobalTypes');
export const useSharedState = unsupported('useSharedState');
export const useStoryPrepared = unsupported('useStoryPrepared');
export const useStorybookState = unsupported('useStorybookState');
