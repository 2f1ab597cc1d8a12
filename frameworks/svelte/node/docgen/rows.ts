import type { Docgen, DocgenProp, DocgenRow } from '../../../../stories/protocol/docgen.ts';
import { EVENT_PREFIX } from '../../event-args.ts';

const SNIPPET = /^(import\(.svelte.\)\.)?Snippet\b/;
/** Of these, the syntax has the author's order. */
const OPTIONS = /^(('[^']*'|"[^"]*"|\d+)( \| |$)){2,}$/;
const LISTENER = /^on([A-Z]|[a-z]+$)/;

function isFunction({ type, tsType }: DocgenProp): boolean {
  if (type) return /^(\(.*\) => |Function$)/.test(type.name);
  return [tsType, ...(tsType?.name === 'union' ? (tsType.elements ?? []) : [])].some(
    (each) => each?.type === 'function' || each?.name === 'Function',
  );
}

/** As in Storybook, a snippet counts as a slot, and a callback such as `onclose` as an event. */
export function toPropRow(name: string, prop: DocgenProp): DocgenRow {
  const { required, description, type, tsType, defaultValue } = prop;
  const row = {
    name,
    required: required && !defaultValue,
    description,
    type,
    tsType,
    defaultValue,
  };
  // No control can give a function.
  const argType = { type: { name: 'function', required: !!row.required } };
  if (SNIPPET.test(type?.name ?? tsType?.raw ?? tsType?.name ?? ''))
    return { ...row, category: 'slots', argType };
  const isUntyped = !type && (tsType?.name ?? 'any') === 'any';
  if (LISTENER.test(name) && (isFunction(prop) || (isUntyped && !defaultValue)))
    return { ...row, category: 'events', handler: name, argType };
  const takesText = tsType?.elements?.some((each) => each.name === 'string');
  return { ...row, category: 'properties', ...(isFunction(prop) && !takesText && { argType }) };
}

const withoutControl = (name: string) => ({ name, control: { disable: true } });

/** An event of `createEventDispatcher`, or one that `on:` forwards. */
export const toEventRow = (name: string, text?: string, description?: string): DocgenRow => ({
  name: EVENT_PREFIX + name,
  category: 'events',
  handler: EVENT_PREFIX + name,
  description,
  type: text ? { name: text } : undefined,
  argType: withoutControl(name),
});

export const toSlotRow = (name: string, props: string[]): DocgenRow => ({
  name: `slot_${name}`,
  category: 'slots',
  description: props.map((each) => `\`${each}\``).join(' '),
  argType: withoutControl(name),
});

/** The `props` that TypeScript computed, with all that only the syntax says. No row that showed goes away. */
export function mergeRows({ props = {} }: Docgen, written: Docgen | undefined): Docgen {
  const rest = new Map(written?.rows?.map((row) => [row.name, row]));
  const rows = Object.entries(props).map(([name, prop]) => {
    const own = rest.get(name);
    rest.delete(name);
    // An import that only Vite can resolve leaves TypeScript at `any`.
    const isUnknown = prop.tsType?.name === 'any';
    const { type, tsType } = own?.type && (isUnknown || OPTIONS.test(own.type.name)) ? own : prop;
    // TypeScript keeps the dash of `@property name - Text`.
    const description = own?.description || prop.description?.replace(/^- (?!.*\n- )/s, '');
    return toPropRow(name, { ...prop, type, tsType, description, defaultValue: own?.defaultValue });
  });
  return { ...written, rows: [...rows, ...rest.values()] };
}
