import type { HighlightIcon } from '../types.ts';
import { createNode } from './create-node.ts';
import type { Page, Row } from './types.ts';

const SVG = 'http://www.w3.org/2000/svg';
/** The padding of the menu's list, which stays in view around its current row. */
const LIST_PADDING = 4;
const ICONS: Record<HighlightIcon, string> = {
  chevronLeft: 'M10 3.5 5.5 8l4.5 4.5',
  chevronRight: 'M6 3.5 10.5 8 6 12.5',
  info: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5ZM8 7.5V11M8 5v.01',
  shareAlt: 'M6.5 3.5h-4v10h10v-4M9.5 2.5h4v4M13.5 2.5l-6 6',
};

function createIcon(name: HighlightIcon | undefined): Node | undefined {
  if (!name) return undefined;
  const icon = document.createElementNS(SVG, 'svg');
  icon.setAttribute('viewBox', '0 0 16 16');
  icon.setAttribute('aria-hidden', 'true');
  icon.setAttribute('data-icon', name);
  icon.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', ICONS[name]);
  return icon;
}

function createRow({ title, description, iconLeft, iconRight, action, item }: Row) {
  const attributes = {
    type: 'button',
    role: 'menuitem',
    tabindex: '-1',
    // Rows that only inform stay in the walk, so that a screen reader reads them.
    'aria-disabled': action ? undefined : 'true',
    'aria-haspopup': action === 'open' ? 'menu' : undefined,
    'aria-label': action === 'back' ? `Back from ${title}` : undefined,
  };
  return createNode('button', attributes, [
    createIcon(iconLeft),
    createNode('span', { class: 'pk-row-text', dir: 'auto' }, [
      createNode(item ? 'span' : 'code', { class: description && 'pk-row-title' }, [title]),
      description && createNode('span', { class: 'pk-row-description' }, [description]),
    ]),
    createIcon(iconRight),
  ]);
}

/** Fills the menu's box, and returns one button for each row, in order. */
export function renderPage(box: HTMLElement, { heading, groups }: Page): HTMLButtonElement[] {
  const buttons = groups.map((rows) => rows.map(createRow));
  const label = heading ?? groups[0]?.find(({ action }) => action === 'back')?.title;
  const menu = createNode(
    'div',
    { role: 'menu', 'aria-label': label ?? 'Highlighted elements' },
    buttons.flatMap((group, index) => [
      index ? createNode('div', { role: 'separator' }) : undefined,
      createNode('div', { role: 'group' }, group),
    ]),
  );
  box.replaceChildren(menu);
  if (heading) box.prepend(createNode('code', { class: 'pk-menu-heading' }, [heading]));
  return buttons.flat();
}

/** Scrolls the menu's own list. `scrollIntoView` would scroll the frames around the page too. */
export function revealInMenu(button: HTMLElement): void {
  const list = button.closest('[role="menu"]') as HTMLElement;
  const [outer, inner] = [list.getBoundingClientRect(), button.getBoundingClientRect()];
  list.scrollTop += Math.min(
    inner.top - outer.top - LIST_PADDING,
    Math.max(0, inner.bottom - outer.bottom + LIST_PADDING),
  );
}
