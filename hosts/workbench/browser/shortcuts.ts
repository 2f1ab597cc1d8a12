import type { KeyCollection } from '../../../addons/api/manager/types.ts';

/** The workbench's own shortcuts, by their name in `parameters.shortcuts`. */
export const SHORTCUTS = {
  prevStory: { label: 'Previous story', defaultShortcut: ['alt', 'ArrowLeft'] },
  nextStory: { label: 'Next story', defaultShortcut: ['alt', 'ArrowRight'] },
  prevComponent: { label: 'Previous component', defaultShortcut: ['alt', 'ArrowUp'] },
  nextComponent: { label: 'Next component', defaultShortcut: ['alt', 'ArrowDown'] },
  search: { label: 'Search stories', defaultShortcut: ['/'] },
  toggleNav: { label: 'Story list', defaultShortcut: ['alt', 'S'] },
  togglePanel: { label: 'Panels', defaultShortcut: ['alt', 'A'] },
  panelPosition: { label: 'Dock at the right', defaultShortcut: ['alt', 'D'] },
  toolbar: { label: 'Toolbar', defaultShortcut: ['alt', 'T'] },
  fullScreen: { label: 'Full screen', defaultShortcut: ['alt', 'F'] },
  zoomIn: { label: 'Zoom in', defaultShortcut: ['alt', '='] },
  zoomPlus: { label: 'Zoom in', defaultShortcut: ['alt', '+'] },
  zoomOut: { label: 'Zoom out', defaultShortcut: ['alt', '-'] },
  zoomReset: { label: 'Reset the zoom', defaultShortcut: ['alt', '0'] },
  variants: { label: 'Variants', defaultShortcut: ['alt', 'G'] },
  remount: { label: 'Restart the story', defaultShortcut: ['alt', 'R'] },
} satisfies Record<string, { label: string; defaultShortcut: KeyCollection }>;

export type ShortcutName = keyof typeof SHORTCUTS;
