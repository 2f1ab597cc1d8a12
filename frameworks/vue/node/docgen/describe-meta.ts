import type { ComponentMeta, PropertyMeta, PropertyMetaSchema } from 'vue-component-meta';
import type { ArgValueType } from '../../../../addons/api/arg-type.ts';
import type { Docgen } from '../../../../stories/protocol/docgen.ts';
import { isListener, toListener } from '../../listeners.ts';
import { joinTypes, type Member, toEventRow, toExposedRow, toPropRow, toSlotRow } from './rows.ts';

const KEYWORD = /^(string|number|boolean|symbol|undefined)$/;
const LITERAL = /^(".*"|-?[\d.]+|true|false|null)$/s;

function readLiteral(text: string): ArgValueType {
  try {
    return { name: 'enum', value: [JSON.parse(text)] };
  } catch {
    return { name: 'other', value: text };
  }
}

/** It leaves the inside of objects and lists unread, which for an element alone takes seconds. */
function convert(schema: PropertyMetaSchema): ArgValueType {
  if (typeof schema === 'string') {
    if (KEYWORD.test(schema)) return { name: schema };
    if (LITERAL.test(schema)) return readLiteral(schema);
    // The way to suggest some strings and allow all.
    if (schema === 'string & {}') return { name: 'string' };
    return schema === 'Function' ? { name: 'function' } : { name: 'other', value: schema };
  }
  if (schema.kind === 'literal') return readLiteral(schema.value);
  if (schema.kind === 'enum') return joinTypes((schema.schema ?? []).map(convert));
  if (schema.kind === 'event' || schema.type === 'Function') return { name: 'function' };
  return { name: schema.type === 'string & {}' ? 'string' : schema.kind };
}

/** A member of a TypeScript `enum` is chosen by its value, and shown by its name. */
function listLabels({ schema }: PropertyMeta): Record<string, string> | undefined {
  const members = typeof schema === 'object' && schema.kind === 'enum' ? (schema.schema ?? []) : [];
  const labels = members.flatMap((each) =>
    typeof each === 'object' && each.kind === 'literal'
      ? [[`${readLiteral(each.value).value}`, each.type]]
      : [],
  );
  return labels.length ? Object.fromEntries(labels) : undefined;
}

/** Version 2 gives no comment for an event, and no tags for a slot. */
type Described = Pick<PropertyMeta, 'name' | 'type'> &
  Partial<Pick<PropertyMeta, 'description' | 'tags'>>;

const toMember = ({ name, type, description = '', tags = [] }: Described): Member => ({
  name,
  text: type.replace(/ \| undefined$/, ''),
  description: [description, ...tags.map((tag) => `@${tag.name} ${tag.text ?? ''}`)]
    .join('\n')
    .trim(),
});

/** What vue-component-meta has found, without what every component has. */
export function describeMeta({
  description,
  props,
  events,
  slots,
  exposed,
}: ComponentMeta): Docgen {
  const listeners = events.map(({ name }) => toListener(name));
  const isOwn = (name: string) =>
    !isListener(name) || !listeners.includes(toListener(name.slice(2)));
  const ownProps = props.filter(({ name, global }) => !global && isOwn(name));
  const isExposed = (name: string) =>
    !name.startsWith('$') && isOwn(name) && !props.some((prop) => prop.name === name);
  return {
    description,
    rows: [
      ...ownProps.map((prop) =>
        toPropRow({
          ...toMember(prop),
          type: convert(prop.schema),
          labels: listLabels(prop),
          required: prop.required,
          defaultValue: prop.default,
        }),
      ),
      ...events.map(toMember).map(toEventRow),
      ...slots
        .map(toMember)
        .map((slot) => toSlotRow({ ...slot, text: slot.text?.replace(/^(any|\{\})$/, '') })),
      ...exposed
        .filter(({ name }) => isExposed(name))
        .map(toMember)
        .map(toExposedRow),
    ],
  };
}
