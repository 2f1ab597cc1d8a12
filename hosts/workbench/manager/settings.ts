import {
  isBoolean,
  isSize,
  loadSettings,
  type SettingsFormat,
  saveSettings,
} from '../../shell/settings.ts';
import { isPanelPosition, isTheme, type Layout } from './layout-options.ts';

/** The parts of the layout that are stored, and the name that each has in storage. */
const STORED_NAMES = {
  theme: 'theme',
  showNav: 'sidebarOpen',
  navSize: 'sidebarWidth',
  showPanel: 'panelOpen',
  bottomPanelHeight: 'panelHeight',
  rightPanelWidth: 'panelWidth',
  panelPosition: 'panelPosition',
  selectedPanel: 'selectedPanel',
} as const;

type StoredPart = keyof typeof STORED_NAMES;
type Settings = { [Part in StoredPart as (typeof STORED_NAMES)[Part]]: Layout[Part] | undefined };

const NAMES = Object.entries(STORED_NAMES) as [StoredPart, keyof Settings][];

const toSettings = (choices: Partial<Layout>) =>
  Object.fromEntries(NAMES.map(([part, name]) => [name, choices[part]])) as Settings;

/** A field is missing until the user chooses, so that the project's own setting applies. */
const FORMAT: SettingsFormat<Settings> = {
  key: 'previewkit.workbench',
  version: 1,
  defaults: toSettings({}),
  guards: {
    theme: isTheme,
    sidebarOpen: isBoolean,
    sidebarWidth: isSize,
    panelOpen: isBoolean,
    panelHeight: isSize,
    panelWidth: isSize,
    panelPosition: isPanelPosition,
    selectedPanel: (value) => typeof value === 'string',
  },
};

/** What the user has chosen on earlier visits. */
export function loadChoices(): Partial<Layout> {
  const settings = loadSettings(FORMAT);
  const pairs = NAMES.map(([part, name]) => [part, settings[name]]);
  return Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
}

export const saveChoices = (choices: Partial<Layout>): void =>
  saveSettings(FORMAT, toSettings(choices));
