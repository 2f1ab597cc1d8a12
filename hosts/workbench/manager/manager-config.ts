import { createStore, type Store } from '../../../addons/api/manager/store.ts';
import { isObject } from '../../../addons/api/read-field.ts';
import { getSharedState } from '../../../addons/api/shared-state.ts';
import type { ThemeVars } from '../../../addons/api/theme-vars.ts';
import { isSame } from '../../../addons/args-table/values/is-same.ts';
import { getLayoutStore } from './layout.ts';
import { readLayoutOptions } from './layout-options.ts';
import type { SidebarConfig } from './sidebar-options.ts';

/** Says whether a part shows, given the manager's state and what would apply without it. */
export type LayoutCustomisation = (state: object, shows: boolean) => boolean | undefined;

/** What `addons.setConfig()` has been given. Its options for the layout are in the layout's store. */
export interface ManagerConfig {
  theme?: ThemeVars;
  sidebar?: SidebarConfig;
  toolbar?: Record<string, { hidden?: boolean } | undefined>;
  layoutCustomisations?: Partial<
    Record<'showSidebar' | 'showPanel' | 'showToolbar', LayoutCustomisation>
  >;
  /** Addons keep settings of their own here. */
  [key: string]: unknown;
}

/** @internal */
declare module '../../../addons/api/shared-state.ts' {
  interface SharedStates {
    'workbench-config': Store<ManagerConfig>;
  }
}

/** For reading and subscribing. Change it with `setConfig` or `setOptions`. */
export const getConfigStore = (): Store<ManagerConfig> =>
  getSharedState('workbench-config', () => createStore<ManagerConfig>({}));

export const getManagerConfig = (): ManagerConfig => getConfigStore().get();

/** An addon may set the same theme each time it renders, and renders again for each change. */
function update(config: ManagerConfig): void {
  const before = getManagerConfig();
  const changes = Object.entries(config ?? {}).filter(([key, value]) =>
    key === 'theme' ? !isSame(value, before.theme) : value !== before[key],
  );
  if (changes.length) getConfigStore().set(Object.fromEntries(changes));
}

/** `addons.setConfig`: replaces each key that it is given. The user's own choices of layout stay. */
export function setConfig(config: ManagerConfig): void {
  const before = getManagerConfig().theme?.base;
  const layout = readLayoutOptions(config, 'addons.setConfig()');
  update(config);
  getLayoutStore().setDefaults(layout);
  // A change from one base to the other is an addon's own switch between light and dark.
  if (before && layout.theme && layout.theme !== before) getLayoutStore().switchTheme(layout.theme);
}

export function addToTheme(theme: unknown): void {
  if (isObject(theme)) update({ theme: { ...getManagerConfig().theme, ...theme } });
}

/** `api.setOptions`: changes the layout now, and adds to the theme. */
export function setOptions(options: ManagerConfig | undefined): void {
  const { theme, ...layout } = readLayoutOptions(options, 'api.setOptions()');
  addToTheme(options?.theme);
  getLayoutStore().setForVisit(layout);
  if (theme) getLayoutStore().switchTheme(theme);
}
