import { useEffect, useEffectEvent } from 'react';
import { isTyping } from '../../../addons/api/keyboard.ts';
import { computeKeyName } from '../../../addons/api/manager/shortcuts.ts';

/** A held key may walk and zoom, but must not accept one cause after another. */
const REPEATING = ['j', 'k', 'n', 'p', '+', '=', '-'];

/** Runs an action for a key, such as `j` or `shift+a`, wherever the focus is outside a field. */
export function useKeys(actions: Record<string, (() => void) | undefined>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { target, metaKey, ctrlKey, altKey } = event;
    // AltGr, which some layouts need for a bracket, comes as Ctrl and Alt on Windows.
    const isChord = (metaKey || ctrlKey || altKey) && !event.getModifierState('AltGraph');
    // A highlight's menu is outside the body, and has keys of its own.
    const isInMenu = target !== document.documentElement && !document.body.contains(target as Node);
    const isInField = isTyping(event) && !(target instanceof HTMLSelectElement);
    if (isChord || isInMenu || isInField || event.defaultPrevented) return;
    const name = computeKeyName(event);
    const action = (event.shiftKey && actions[`shift+${name}`]) || actions[name];
    if (!action) return;
    event.preventDefault();
    if (!event.repeat || REPEATING.includes(name)) action();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
