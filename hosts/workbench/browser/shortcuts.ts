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
  remount: { label: 'Restart the story', defaultShortcut: ['alt', 'R'] },
} satisfies Record<string, { label: string; defaultShortcut: KeyCollection }>;

export type ShortcutName = keyof typeof SHORTCUTS;
