export type { Addon } from '../../addons/api/addon.ts';
export { mount } from './mount.ts';
export type { Mounted, MountOptions } from './types.ts';
