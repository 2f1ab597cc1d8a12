import { omitUndefined, toFields } from '../../../addons/api/records.ts';
import { once } from '../../../logger/once.ts';
import { isBoolean, isSize } from '../../shell/settings.ts';

export const THEMES = ['auto', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

/** How the workbench is laid out. The names are Storybook's. A hidden part keeps its size. */
export interface Layout {
  /** Light, dark, or as the system is. */
  theme: Theme;
  showNav: boolean;
  showPanel: boolean;
  showToolbar: boolean;
  /** Whether addons' tabs show beside the canvas. */
  showTabs: boolean;
  panelPosition: 'bottom' | 'right';
  navSize: number;
  bottomPanelHeight: number;
  rightPanelWidth: number;
  selectedPanel: string | undefined;
  /** What a narrow window shows first. */
  initialActive: 'sidebar' | 'canvas' | 'addons';
  enableShortcuts: boolean;
  /** Whether there is no way to another story. */
  singleStory: boolean;
}

export const DEFAULT_LAYOUT: Layout = {
  theme: 'auto',
  showNav: true,
  showPanel: true,
  showToolbar: true,
  showTabs: true,
  panelPosition: 'bottom',
  navSize: 260,
  bottomPanelHeight: 240,
  rightPanelWidth: 400,
  selectedPanel: undefined,
  initialActive: 'canvas',
  enableShortcuts: true,
  singleStory: false,
};

export const isTheme = (value: unknown): value is Theme => THEMES.includes(value as Theme);
export const isPanelPosition = (value: unknown): value is Layout['panelPosition'] =>
  value === 'bottom' || value === 'right';

const SWITCH = { accepts: isBoolean, expected: 'true or false' };
const SIZE = {
  accepts: (value: unknown) => value === 0 || isSize(value),
  expected: 'a number of pixels',
};

/** The options that set the layout, each with the values that it takes. */
const LAYOUT_OPTIONS: Record<string, { accepts(value: unknown): boolean; expected: string }> = {
  showNav: SWITCH,
  showPanel: SWITCH,
  showToolbar: SWITCH,
  showTabs: SWITCH,
  enableShortcuts: SWITCH,
  navSize: SIZE,
  bottomPanelHeight: SIZE,
  rightPanelWidth: SIZE,
  panelPosition: { accepts: isPanelPosition, expected: '"bottom" or "right"' },
  selectedPanel: { accepts: (value) => typeof value === 'string', expected: 'the id of a panel' },
  initialActive: {
    accepts: (value) => value === 'sidebar' || value === 'canvas' || value === 'addons',
    expected: '"sidebar", "canvas" or "addons"',
  },
  // Storybook 6's names, which many projects still have.
  isFullscreen: SWITCH,
  isToolshown: SWITCH,
};

export const FULLSCREEN = { showNav: false, showPanel: false };

/** Our panels that have another id than Storybook's. */
const PANEL_IDS = new Map([
  ['storybook/interactions/panel', 'previewkit/play/panel'],
  ['storybook/a11y/panel', 'previewkit/a11y/panel'],
]);

const toPanelId = (id: string) => PANEL_IDS.get(id) ?? id;

/** Other names are an addon's, or are read elsewhere. */
function isLayoutOption(name: string, value: unknown, source: string): boolean {
  const option = Object.hasOwn(LAYOUT_OPTIONS, name) && LAYOUT_OPTIONS[name];
  if (!option || value === undefined || value === null) return false;
  if (option.accepts(value)) return true;
  once.warn(`previewkit: \`${name}\` in ${source} must be ${option.expected}, so it is left out.`);
  return false;
}

/**
 * The layout that options ask for. Storybook 11 has them under `layout` and `ui`, and 10 also at the top.
 * @param source Where the options were given, for a warning.
 */
export function readLayoutOptions(options: unknown, source: string): Partial<Layout> {
  const top = toFields(options);
  const given = Object.entries({ ...top, ...toFields(top.layout), ...toFields(top.ui) }).filter(
    ([name, value]) => isLayoutOption(name, value, source),
  );
  const { isFullscreen, isToolshown, ...rest } = Object.fromEntries(given);
  const layout: Partial<Layout> = rest;
  if (isBoolean(isToolshown)) layout.showToolbar ??= isToolshown;
  if (layout.selectedPanel) layout.selectedPanel = toPanelId(layout.selectedPanel);
  // A size of zero is Storybook's way to hide a part.
  if (layout.navSize === 0) layout.showNav ??= false;
  if (layout[layout.panelPosition === 'right' ? 'rightPanelWidth' : 'bottomPanelHeight'] === 0)
    layout.showPanel ??= false;
  const recent = toFields(toFields(top.layout).recentVisibleSizes ?? top.recentVisibleSizes);
  for (const size of ['navSize', 'bottomPanelHeight', 'rightPanelWidth'] as const) {
    if (layout[size] !== 0) continue;
    if (isSize(recent[size])) layout[size] = recent[size];
    else delete layout[size];
  }
  const { base } = toFields(top.theme);
  return { ...layout, ...(isFullscreen ? FULLSCREEN : {}), ...(isTheme(base) && { theme: base }) };
}

const SWITCH_WORDS = new Map([
  ['1', true],
  ['true', true],
  ['0', false],
  ['false', false],
]);

/** The parameters of an address that `readLayoutQuery` reads. */
export const LAYOUT_PARAMETERS = [
  'full',
  'nav',
  'panel',
  'addonPanel',
  'toolbar',
  'tabs',
  'shortcuts',
  'singleStory',
];

/** The layout that an address asks for. */
export function readLayoutQuery(query: URLSearchParams): Partial<Layout> {
  const read = (name: string) => SWITCH_WORDS.get(query.get(name) ?? '');
  const full = read('full');
  const showsParts = full === undefined ? undefined : !full;
  const panel = query.get('panel');
  const position = isPanelPosition(panel) ? panel : undefined;
  const layout = {
    showNav: read('nav') ?? showsParts,
    showPanel: read('panel') ?? showsParts ?? (position && true),
    panelPosition: position,
    selectedPanel: toPanelId(query.get('addonPanel') ?? '') || undefined,
    showToolbar: read('toolbar'),
    showTabs: read('tabs'),
    enableShortcuts: read('shortcuts'),
    singleStory: read('singleStory'),
  };
  return omitUndefined(layout);
}
