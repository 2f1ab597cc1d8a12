import { isRecord } from '../../api/records.ts';
import type { HighlightIcon } from '../types.ts';
import { isCoreEvent } from './is-core-event.ts';
import { findUnknownKeys, mustBe, quote, readList, readString, readStrings } from './read-value.ts';
import type { MenuItem, Report } from './types.ts';

const ICONS: HighlightIcon[] = ['chevronLeft', 'chevronRight', 'info', 'shareAlt'];

const FIELDS = [
  'id',
  'title',
  'description',
  'iconLeft',
  'iconRight',
  'selectors',
  'clickable',
  'clickEvent',
];

const MAX_ITEMS = 10_000;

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

/** Items often share one long list of selectors, which `lists` lets them read once. */
function parseItem(
  item: unknown,
  name: string,
  report: Report,
  lists: Map<unknown, MenuItem['selectors']>,
): MenuItem[] {
  if (!isRecord(item)) {
    report(mustBe(name, 'an object', item));
    return [];
  }
  for (const key of findUnknownKeys(item, FIELDS)) report(`${quote(key)} is no field of ${name}`);
  const { id, title, selectors, clickable } = item;
  if (typeof title !== 'string') {
    report(mustBe(`${name}.title`, 'a string', title));
    return [];
  }
  if (clickable != null && typeof clickable !== 'boolean') {
    report(mustBe(`${name}.clickable`, 'a boolean', clickable));
  }
  if (selectors != null && !lists.has(selectors)) {
    lists.set(selectors, readStrings(selectors, `${name}.selectors`, report));
  }
  return [
    {
      id: readString(id, `${name}.id`, report) ?? title,
      title,
      description: readString(item.description, `${name}.description`, report),
      iconLeft: parseIcon(item.iconLeft, `${name}.iconLeft`, report),
      iconRight: parseIcon(item.iconRight, `${name}.iconRight`, report),
      selectors: lists.get(selectors),
      clickable: clickable === true,
      clickEvent: parseClickEvent(item.clickEvent, `${name}.clickEvent`, report),
    },
  ];
}

/** Groups of items. Items that stand next to each other outside any group make one. */
export function parseMenu(menu: unknown, report: Report): MenuItem[][] | undefined {
  const entries = menu == null ? undefined : readList(menu, 'menu', 'an array', report);
  if (!entries) return undefined;
  const count = entries.reduce(
    (sum: number, entry) => sum + (Array.isArray(entry) ? entry.length : 1),
    0,
  );
  if (count > MAX_ITEMS) return void report(`menu has more than ${MAX_ITEMS} items`);
  const lists = new Map<unknown, MenuItem['selectors']>();
  const groups: MenuItem[][] = [];
  let loose: MenuItem[] | undefined;
  entries.forEach((entry, index) => {
    const name = `menu[${index}]`;
    if (Array.isArray(entry)) {
      groups.push(
        [...entry].flatMap((item, at) => parseItem(item, `${name}[${at}]`, report, lists)),
      );
      loose = undefined;
      return;
    }
    if (!loose) {
      loose = [];
      groups.push(loose);
    }
    loose.push(...parseItem(entry, name, report, lists));
  });
  return groups;
}
