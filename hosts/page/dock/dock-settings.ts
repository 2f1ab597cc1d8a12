import { isBoolean, isSize, type SettingsFormat } from '../../shell/settings.ts';

export interface DockSettings {
  open: boolean;
  side: 'bottom' | 'right';
  height: number;
  width: number;
}

export const DOCK_SETTINGS: SettingsFormat<DockSettings> = {
  key: 'previewkit.dock',
  version: 1,
  defaults: { open: true, side: 'bottom', height: 240, width: 420 },
  guards: {
    open: isBoolean,
    side: (value) => value === 'bottom' || value === 'right',
    height: isSize,
    width: isSize,
  },
};
