import { isBoolean, isSize, type SettingsFormat } from '../../shell/settings.ts';

export const THEMES = ['auto', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

export const isTheme = (value: unknown): value is Theme => THEMES.includes(value as Theme);

export interface Settings {
  /** `null` until the user chooses, so that the project's theme applies. */
  theme: Theme | null;
  sidebarOpen: boolean;
  sidebarWidth: number;
  panelOpen: boolean;
  panelHeight: number;
  /** The id of the panel that the user chose last. */
  selectedPanel: string | undefined;
}

export const SETTINGS: SettingsFormat<Settings> = {
  key: 'previewkit.workbench',
  version: 1,
  defaults: {
    theme: null,
    sidebarOpen: true,
    sidebarWidth: 260,
    panelOpen: true,
    panelHeight: 240,
    selectedPanel: undefined,
  },
  guards: {
    theme: isTheme,
    sidebarOpen: isBoolean,
    sidebarWidth: isSize,
    panelOpen: isBoolean,
    panelHeight: isSize,
    selectedPanel: (value) => typeof value === 'string',
  },
};
