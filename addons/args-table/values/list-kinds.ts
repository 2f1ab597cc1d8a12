import type { ArgValueType } from '../../api/arg-type.ts';

/** As react-docgen, TypeScript and PropTypes name it, and as Vue does. */
const NODE = /^(React\.?)?ReactNode( \| undefined)?$|^node$|^VNodeChild$/;

/** The kinds of value that a type allows, but for being unset: `node`, `date`, or a type's `name`. */
export function listKinds(type: ArgValueType | undefined): string[] {
  const { name, value } = type ?? {};
  if (name === 'union' && Array.isArray(value)) return value.flatMap(listKinds);
  if (name === 'enum' && Array.isArray(value))
    return value.flatMap((each) => (each === null ? [] : typeof each));
  if (name === 'literal') return [typeof value];
  if (name === 'other' && (value === 'undefined' || value === 'null')) return [];
  if (name === 'other' && value === 'Date') return ['date'];
  return name === 'other' && NODE.test(String(value)) ? ['node'] : [name ?? 'other'];
}

/** Whether text is the usual value of a type, as for `ReactNode` and `string | number`. */
export function takesText(type: ArgValueType | undefined): boolean {
  const kinds = listKinds(type);
  const isScalar = (kind: string) => kind === 'string' || kind === 'number';
  return kinds.includes('node') || (kinds.includes('string') && kinds.every(isScalar));
}

/** Whether an arg is a `Date`. Where its type allows more, the value that it starts with decides. */
export const takesDate = (type: ArgValueType | undefined, initial: unknown): boolean =>
  initial instanceof Date || (initial == null && listKinds(type).includes('date'));
