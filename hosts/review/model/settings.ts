import { isBoolean, isSize, type SettingsFormat } from '../../shell/settings.ts';
import { isTheme, type Theme } from '../../workbench/manager/layout-options.ts';

export const VIEWS = { sides: 'Side by side', slider: 'Slider', difference: 'Difference' };
export type View = keyof typeof VIEWS;

export interface Settings {
  theme: Theme;
  view: View;
  hasHighlights: boolean;
  sidebarWidth: number;
}

export const SETTINGS: SettingsFormat<Settings> = {
  key: 'previewkit.review',
  version: 1,
  defaults: { theme: 'auto', view: 'sides', hasHighlights: true, sidebarWidth: 340 },
  guards: {
    theme: isTheme,
    view: (value): value is View => typeof value === 'string' && Object.hasOwn(VIEWS, value),
    hasHighlights: isBoolean,
    sidebarWidth: isSize,
  },
};
