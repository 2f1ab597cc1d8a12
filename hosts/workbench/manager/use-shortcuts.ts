import { useEffect, useRef } from 'react';
import { useManagerApi } from '../../../addons/api/manager/hooks.ts';
import { SHORTCUTS, type ShortcutName } from '../browser/shortcuts.ts';

export type Commands = Record<ShortcutName, () => void>;

/** Binds the workbench's shortcuts to the commands of the latest render. */
export function useShortcuts(commands: Commands): void {
  const api = useManagerApi();
  const latest = useRef(commands);
  useEffect(() => {
    latest.current = commands;
  });
  useEffect(() => {
    for (const [actionName, shortcut] of Object.entries(SHORTCUTS)) {
      const action = () => latest.current[actionName as ShortcutName]();
      api.setAddonShortcut('workbench', { ...shortcut, actionName, action });
    }
  }, [api]);
}
