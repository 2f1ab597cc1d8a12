import type { ArgValueType } from '../../api/arg-type.ts';
import { isObject } from '../../api/read-field.ts';
import { isData } from './is-data.ts';
import { listKinds } from './list-kinds.ts';

export type Member = [name: string, type: ArgValueType];

/** The known members of an object's type, or of all the parts of an intersection. */
export function listMembers(type: ArgValueType | undefined): Member[] {
  const { name, value } = type ?? {};
  if (name === 'intersection' && Array.isArray(value))
    return [...new Map(value.flatMap(listMembers))];
  if (name !== 'object' || !isData(value)) return [];
  return Object.entries(value).filter((entry): entry is Member => isObject(entry[1]));
}

/** The plainest value of a type. A type such as a function's has none. */
function createBlank(type: ArgValueType): unknown {
  if (type.name === 'enum' && Array.isArray(type.value)) return type.value[0];
  if (type.name === 'object' || type.name === 'intersection') return createRequired(type);
  const blanks: Record<string, unknown> = {
    array: [],
    boolean: false,
    node: '',
    number: 0,
    string: '',
  };
  return blanks[listKinds(type)[0] ?? ''];
}

/** An object of a type's required members, which a component may count on. */
export function createRequired(type: ArgValueType | undefined): Record<string, unknown> {
  const required = listMembers(type).filter(([, each]) => each.required);
  const entries = required.map(([name, each]) => [name, createBlank(each)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
