import type { DocgenRow } from '../../../stories/protocol/docgen.ts';
import { type ArgKind, DEFAULT_SLOT, toArgKey } from './arg-keys.ts';
import { getTypeText, listItems, nameHandler } from './read-items.ts';
import { readType, type TypeFields } from './read-type.ts';
import type { Declaration, ElementDocgen, Item } from './types.ts';

const TEXT: TypeFields = { type: { name: 'string' } };
const NO_CONTROL = { control: { disable: true } };

const isPublic = ({ name, privacy = 'public', static: isStatic }: Item) =>
  privacy === 'public' && !isStatic && !name.startsWith('#');

function toRow(key: string, category: string, item: Item, fields: TypeFields): DocgenRow {
  const { name, deprecated, summary, description } = item;
  const text = getTypeText(item);
  return {
    name: key,
    category,
    description: summary ?? description,
    type: text ? { name: text } : undefined,
    defaultValue: item.default === undefined ? undefined : { value: item.default, computed: false },
    tags: deprecated ? { deprecated: deprecated === true ? '' : deprecated } : undefined,
    argType: { name, ...fields },
  };
}

function toValueRow(key: string, category: string, item: Item, unknown: TypeFields): DocgenRow {
  const fields = readType(item.parsedType?.text || getTypeText(item)) ?? unknown;
  return toRow(key, category, item, { ...fields, ...(item.readonly && NO_CONTROL) });
}

/** A property and an attribute that have one name share the attribute's row. */
function listValueRows(element: Declaration): DocgenRow[] {
  const fields = [...listItems(element, 'members'), ...listItems(element, 'properties')].filter(
    ({ kind }) => kind !== 'method',
  );
  const pairs = listItems(element, 'attributes')
    .map((attribute) => {
      const field =
        fields.find(({ name }) => name === attribute.fieldName) ??
        fields.find((each) => (each.attribute ?? each.name) === attribute.name);
      return { attribute, field };
    })
    .filter(({ field }) => !field || isPublic(field));
  const properties = fields.filter(isPublic).flatMap((field) => {
    const attribute = pairs.find((pair) => pair.field === field)?.attribute;
    if (attribute?.name === field.name) return [];
    const unknown = { type: { name: 'other', value: '' }, ...NO_CONTROL };
    const row = toValueRow(field.name, 'properties', { ...attribute, ...field }, unknown);
    return { ...row, argType: { ...row.argType, attribute: attribute?.name } };
  });
  const attributes = pairs.map(({ attribute, field }) => {
    const { name } = attribute;
    const key = properties.some((row) => row.name === name) ? toArgKey('attr', name) : name;
    return toValueRow(key, 'attributes', { ...attribute, ...field, name }, TEXT);
  });
  return [...properties, ...attributes];
}

function toEventRow(event: Item): DocgenRow {
  const type = getTypeText(event) ?? 'CustomEvent';
  const fields = { type: { name: 'other', value: type }, ...NO_CONTROL };
  const row = toRow(toArgKey('event', event.name), 'events', { ...event, type }, fields);
  return { ...row, handler: nameHandler(event.name) };
}

function toMethodRow(method: Item): DocgenRow {
  const parameters = (method.parameters ?? []).map((each) => {
    const name = `${each.rest ? '...' : ''}${each.name}${each.optional ? '?' : ''}`;
    const typed = [name, getTypeText(each)].filter(Boolean).join(': ');
    return [typed, each.default].filter(Boolean).join(' = ');
  });
  const result = getTypeText(method.return ?? {});
  const type = `(${parameters.join(', ')})${result ? ` => ${result}` : ''}`;
  const key = toArgKey('method', method.name);
  return toRow(key, 'methods', { ...method, type }, { type: { name: 'function' } });
}

function toStyleRow(property: Item): DocgenRow {
  const type = property.syntax ?? getTypeText(property);
  const isNumber = /^<(number|integer)>$/i.test(type ?? '');
  const control = /^<color>$/i.test(type ?? '') && { control: { type: 'color' } };
  const fields = isNumber ? { type: { name: 'number' } } : { ...TEXT, ...control };
  return toRow(property.name, 'css custom properties', { ...property, type }, fields);
}

const toTextRow =
  (kind: ArgKind, category: string, fields = TEXT) =>
  (item: Item) => {
    const name = item.name || DEFAULT_SLOT;
    return toRow(toArgKey(kind, name), category, { ...item, name }, fields);
  };

/** An element's public interface, under the names that Storybook 11 gives its args. */
export function toDocgen(tag: string, element: Declaration): ElementDocgen {
  const methods = listItems(element, 'members').filter(({ kind }) => kind === 'method');
  const values = listValueRows(element);
  const others = [
    ...listItems(element, 'events').map(toEventRow),
    ...methods.filter(isPublic).map(toMethodRow),
    ...listItems(element, 'slots').map(toTextRow('slot', 'slots')),
    ...listItems(element, 'cssParts').map(toTextRow('part', 'css shadow parts')),
    ...listItems(element, 'cssStates').map(
      toTextRow('state', 'css states', { ...TEXT, ...NO_CONTROL }),
    ),
    ...listItems(element, 'cssProperties').map(toStyleRow),
  ];
  return {
    displayName: tag,
    description: element.description || element.summary,
    rows: [...values, ...others],
  };
}
