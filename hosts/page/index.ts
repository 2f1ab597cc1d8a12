export type { Addon } from '../../addons/api/addon.ts';
export { DEFAULT_ADDONS as defaultAddons } from '../../addons/default-addons.ts';
export { mount } from './mount.ts';
export type { Mounted, MountOptions } from './types.ts';
