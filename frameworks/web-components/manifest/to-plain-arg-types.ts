import type { ArgTypes } from '../../../channel/events.ts';
import { getTypeText, listItems, nameHandler } from './read-items.ts';
import type { Declaration, Item, ListName } from './types.ts';

/** Each list, its section of the table, and its args' type unless that is their own. */
const SECTIONS: [list: ListName, category: string, type?: string][] = [
  ['members', 'properties'],
  ['properties', 'properties'],
  ['attributes', 'attributes'],
  ['events', 'events', 'void'],
  ['slots', 'slots', 'string'],
  ['cssProperties', 'css custom properties', 'void'],
  ['cssParts', 'css shadow parts', 'void'],
];

const toArgType = (item: Item, category: string, type = getTypeText(item)) => ({
  name: item.name,
  description: item.description,
  type: { name: type },
  table: {
    category,
    type: { summary: getTypeText(item) },
    defaultValue: { summary: item.default ?? item.defaultValue },
  },
});

/**
 * The rows for a manifest that `preview.*` sets. As in Storybook, each arg has the bare name of what
 * it stands for, and the last of a name wins. Projects edit their manifests with that in mind.
 */
export function toPlainArgTypes(element: Declaration): ArgTypes {
  const rows = new Map<string, object>();
  for (const [list, category, type] of SECTIONS)
    for (const item of listItems(element, list)) {
      if (!item.name || item.kind === 'method') continue;
      const handler = list === 'events' && nameHandler(item.name);
      if (handler) rows.set(handler, { name: handler, action: handler, table: { disable: true } });
      rows.set(item.name, { ...toArgType(item, category, type), ...(handler && { handler }) });
    }
  return Object.fromEntries(rows);
}
