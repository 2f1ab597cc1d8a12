import type { ArgValueType } from '../../../../addons/api/arg-type.ts';
import type { DocgenRow } from '../../../../stories/protocol/docgen.ts';
import { toListener } from '../../listeners.ts';

/** What a reader has found out about a prop, an event or a slot. */
export interface Member {
  name: string;
  /** With its tags. */
  description?: string;
  /** Its type, as it is shown. */
  text?: string;
}

export interface Prop extends Member {
  type?: ArgValueType;
  required?: boolean;
  /** As source text. */
  defaultValue?: string;
  /** What its options are called, for the members of an `enum`. */
  labels?: Record<string, string>;
}

const toRow = ({ name, description, text }: Member, category: string): DocgenRow => ({
  name,
  category,
  description: description || undefined,
  type: text ? { name: text } : undefined,
});

const isOpen = ({ name, value }: ArgValueType) =>
  name === 'other' && /^(any|unknown)$/i.test(String(value));

export function toPropRow({
  type,
  required = false,
  defaultValue,
  labels,
  ...member
}: Prop): DocgenRow {
  return {
    ...toRow(member, 'props'),
    required,
    defaultValue: defaultValue === undefined ? undefined : { value: defaultValue, computed: false },
    argType: {
      // A type without a name is guessed from the arg.
      type: { ...(type && !isOpen(type) ? type : { name: '' }), required },
      ...(labels && { control: { labels } as object }),
    },
  };
}

const withoutControl = ({ text = '' }: Member) => ({
  type: { name: 'other', value: text, summary: text },
  control: { disable: true },
});

export const toEventRow = (event: Member): DocgenRow => ({
  ...toRow(event, 'events'),
  handler: toListener(event.name),
  argType: withoutControl(event),
});

/** Its `text` is the type of the slot's props. Its arg is content, which a text control can give. */
export const toSlotRow = (slot: Member): DocgenRow => ({
  ...toRow(slot, 'slots'),
  argType: { type: { name: 'other', value: 'VNodeChild', summary: '' } },
});

export const toExposedRow = (exposed: Member): DocgenRow => ({
  ...toRow(exposed, 'exposed'),
  argType: withoutControl(exposed),
});

/** The type of a value that is one of these. That it may be unset does not change what it is. */
export function joinTypes(all: ArgValueType[]): ArgValueType {
  const members = all.flatMap((each) =>
    each.name === 'union' ? (each.value as ArgValueType[]) : each,
  );
  const given = members.filter(({ name }) => name !== 'undefined');
  const isNull = ({ name, value }: ArgValueType) =>
    name === 'enum' && `${JSON.stringify(value)}` === '[null]';
  const kinds = given.filter((each) => !isNull(each));
  if (kinds.length && kinds.every(({ name }) => name === 'enum')) {
    const options = [...new Set([...kinds, ...given].flatMap(({ value }) => value))];
    const isBoolean = options.length === 2 && options.every((each) => typeof each === 'boolean');
    return isBoolean ? { name: 'boolean' } : { name: 'enum', value: options };
  }
  return kinds[0] && kinds.length === 1 ? kinds[0] : { name: 'union', value: kinds };
}

/** The type for a constructor's name in `props`, such as `String`. */
export function fromConstructor(name: string): ArgValueType {
  if (name === 'null') return { name: 'enum', value: [null] };
  if (/^(String|Number|Boolean|Function|Symbol|Array|Object)$/.test(name))
    return { name: name.toLowerCase() };
  return { name: 'other', value: name };
}

const CATEGORIES = ['props', 'events', 'slots', 'exposed'];

/** One row for each name in each category. A later one only fills in what the first lacks. */
export function joinRows(rows: DocgenRow[]): DocgenRow[] {
  const joined = new Map<string, DocgenRow>();
  for (const row of rows) {
    const key = `${row.category} ${row.name}`;
    const first = joined.get(key) ?? row;
    joined.set(key, {
      ...first,
      description: first.description ?? row.description,
      type: first.type ?? row.type,
      defaultValue: first.defaultValue ?? row.defaultValue,
    });
  }
  return CATEGORIES.flatMap((each) =>
    [...joined.values()].filter(({ category }) => category === each),
  );
}
