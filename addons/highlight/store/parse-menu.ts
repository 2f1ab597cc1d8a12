import type { HighlightIcon } from '../types.ts';
import { isCoreEvent } from './is-core-event.ts';
import { isRecord, mustBe, quote, readList, readString, readStrings } from './read-value.ts';
import type { MenuItem, Report } from './types.ts';

const ICONS: HighlightIcon[] = ['chevronLeft', 'chevronRight', 'info', 'shareAlt'];

function parseIcon(value: unknown, name: string, report: Report): HighlightIcon | undefined {
  const icon = ICONS.find((each) => each === value);
  if (!icon && value != null) report(mustBe(name, `one of ${ICONS.join(', ')}`, value));
  return icon;
}

function parseClickEvent(value: unknown, name: string, report: Report): string | undefined {
  const type = readString(value, name, report);
  if (!type || !isCoreEvent(type)) return type || undefined;
  report(`${name} may not name the core event ${quote(type)}`);
  return undefined;
}

function parseItem(item: unknown, name: string, report: Report): MenuItem[] {
  if (!isRecord(item)) {
    report(mustBe(name, 'an object', item));
    return [];
  }
  const { id, title, selectors, clickable } = item;
  if (typeof title !== 'string') {
    report(mustBe(`${name}.title`, 'a string', title));
    return [];
  }
  if (clickable != null && typeof clickable !== 'boolean') {
    report(mustBe(`${name}.clickable`, 'a boolean', clickable));
  }
  return [
    {
      id: readString(id, `${name}.id`, report) ?? title,
      title,
      description: readString(item.description, `${name}.description`, report),
      iconLeft: parseIcon(item.iconLeft, `${name}.iconLeft`, report),
      iconRight: parseIcon(item.iconRight, `${name}.iconRight`, report),
      selectors:
        selectors == null ? undefined : readStrings(selectors, `${name}.selectors`, report),
      clickable: clickable === true,
      clickEvent: parseClickEvent(item.clickEvent, `${name}.clickEvent`, report),
    },
  ];
}

/** Groups of items. Items that stand next to each other outside any group make one. */
export function parseMenu(menu: unknown, report: Report): MenuItem[][] | undefined {
  const entries = menu == null ? undefined : readList(menu, 'menu', 'an array', report);
  if (!entries) return undefined;
  const groups: MenuItem[][] = [];
  let loose: MenuItem[] | undefined;
  entries.forEach((entry, index) => {
    const name = `menu[${index}]`;
    if (Array.isArray(entry)) {
      const items = readList(entry, name, 'an array', report) ?? [];
      groups.push(items.flatMap((item, at) => parseItem(item, `${name}[${at}]`, report)));
      loose = undefined;
      return;
    }
    if (!loose) {
      loose = [];
      groups.push(loose);
    }
    loose.push(...parseItem(entry, name, report));
  });
  return groups;
}
