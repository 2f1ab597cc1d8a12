import { getAddonReacts } from './addon-react.ts';
import { OWN_REACT } from './own-react.ts';

export { getRowKeepers, type KeptRows, type RowKeeper } from '../kept-rows.ts';
export { acquireLasting } from '../lasting-state.ts';
export { getPanelWindow } from '../panel-window.ts';
export { PLAY_PROGRESS, type PlayFailure, type PlayProgress } from '../play-events.ts';
export type { ShortcutSetting } from '../shortcut-setting.ts';
export { addons } from './addons.ts';
export * from './hooks.ts';
export { useManagerApi as useStorybookApi } from './hooks.ts';
export { Icon } from './icon.tsx';
export { MenuButton } from './menu-button.tsx';
export type { MenuButtonProps, MenuItem } from './menu-types.ts';
export { setAddonShortcut, types } from './registry.ts';
export type {
  AddonShortcut,
  KeyCollection,
  ManagerApi,
  ManagerApi as API,
  ManagerSetup,
  Panel,
  Tool,
} from './types.ts';
export { useStyles } from './use-styles.ts';

// For the panels that are added through `previewkit/preview-api`, which imports no React.
if (typeof document !== 'undefined') getAddonReacts().latest = OWN_REACT;
