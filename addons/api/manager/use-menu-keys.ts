import { type KeyboardEvent, useRef } from 'react';

/** After this many milliseconds without a key, typing starts a new word. */
const TYPING_PAUSE = 700;

export const listMenuItems = (menu: HTMLElement): HTMLElement[] => [
  ...menu.querySelectorAll<HTMLElement>('.pk-menu-item'),
];

function findByTitle(items: HTMLElement[], at: number, typed: string): HTMLElement | undefined {
  // One letter, even if it is repeated, steps through the titles that start with it.
  const isOneLetter = new Set(typed).size === 1;
  const from = isOneLetter ? at + 1 : at;
  const start = isOneLetter ? typed.charAt(0) : typed;
  return [...items.slice(from), ...items.slice(0, from)].find((item) =>
    item.querySelector('.pk-menu-title')?.textContent?.toLowerCase().startsWith(start),
  );
}

/** The `onKeyDown` of a menu: the arrows, Home, End and typing move, and Escape and Tab close it. */
export function useMenuKeys(close: () => void) {
  const typing = useRef({ text: '', time: 0 });
  return (event: KeyboardEvent<HTMLElement>): void => {
    const { key, timeStamp } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const items = listMenuItems(event.currentTarget);
    const at = items.indexOf(event.target as HTMLElement);
    const to = { ArrowUp: at - 1, ArrowDown: (at + 1) % items.length, Home: 0, End: -1 }[key];
    const typed = timeStamp - typing.current.time < TYPING_PAUSE ? typing.current.text : '';
    if (key === 'Escape' || key === 'Tab') close();
    else if (to !== undefined) items.at(to)?.focus();
    else if (key.length === 1 && (key !== ' ' || typed)) {
      typing.current = { text: typed + key.toLowerCase(), time: timeStamp };
      findByTitle(items, at, typing.current.text)?.focus();
    } else return;
    // Tab goes on from the button. No other key may be taken for a shortcut as well.
    if (key !== 'Tab') event.preventDefault();
  };
}
