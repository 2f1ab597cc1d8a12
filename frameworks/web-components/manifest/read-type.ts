import type { ArgType, ArgValueType } from '../../../addons/api/arg-type.ts';

/** What a type's text says about its arg. */
export type TypeFields = Pick<ArgType, 'control' | 'options'> & { type: ArgValueType };

/** These say nothing about what a control should offer. */
const EMPTY = /^(undefined|null|void|any|unknown|never|string & \{\}|)$/;
const TOKEN = /(['"`])(?:\\.|(?!\1)[^\\])*\1|=>|./gs;
const MAX_TYPE_TEXT_DEPTH = 8;

/** A union's members, also those of the unions in brackets within it. */
function listMembers(text: string, level = 0): string[] {
  const members = [''];
  let depth = 0;
  let isFunction = false;
  /** For each member, whether all of it is inside one pair of round brackets. */
  const isWrapped: boolean[] = [true];
  for (const token of text.match(TOKEN) ?? []) {
    const last = members.length - 1;
    // What follows an arrow is the type of the result.
    isFunction ||= token === '=>' && !depth;
    if (token === '|' && !depth && !isFunction) {
      members.push('');
      isWrapped.push(true);
      continue;
    }
    if (!depth && token.trim() && (token !== '(' || members[last]?.trim())) isWrapped[last] = false;
    if (/^[<([{]$/.test(token)) depth++;
    else if (/^[>)\]}]$/.test(token) && depth) depth--;
    members[last] += token;
  }
  return members.flatMap((each, index) => {
    const member = each.trim();
    const hasBrackets = isWrapped[index] && member.endsWith(')') && level < MAX_TYPE_TEXT_DEPTH;
    return hasBrackets ? listMembers(member.slice(1, -1), level + 1) : member;
  });
}

function readLiteral(member: string): string | number | undefined {
  if (/^-?\d*\.?\d+$/.test(member)) return Number(member);
  return /^(['"])(.*)\1$/s.exec(member)?.[2]?.replace(/\\(['"\\])/g, '$1');
}

const isBoolean = (member: string) => /^(boolean|true|false)$/.test(member);
const isNumber = (member: string) => /^(number|bigint)$/.test(member);
const isCallable = (member: string) => /^(Function$|(new )?(<.*>)?\(.*\)\s*(=>|:))/s.test(member);

function readSingle(member: string, depth: number): TypeFields | undefined {
  if (isCallable(member)) return { type: { name: 'function' } };
  const [isList, generic, item = generic] =
    /^(?:array$|Array<(.+)>$|(.+)\[\]$)/is.exec(member) ?? [];
  if (isList) {
    const inner = depth < MAX_TYPE_TEXT_DEPTH ? readType(item, depth + 1)?.type : undefined;
    const type = { name: 'array', value: inner ?? { name: 'other', value: '' } };
    return inner?.name === 'enum'
      ? { type, control: { type: 'multi-select' }, options: inner.value }
      : { type };
  }
  if (member === 'Date') return { type: { name: 'date' }, control: { type: 'date' } };
  return /^(object$|[{[])|</i.test(member) ? { type: { name: 'object', value: {} } } : undefined;
}

/** Reads TypeScript's text for a type. One that no control can make a value of gets none. */
export function readType(text: string | undefined, depth = 0): TypeFields | undefined {
  const all = listMembers(text ?? '');
  const members = all.filter((member) => !EMPTY.test(member));
  if (!members.length) return undefined;
  const unset = !depth && all.includes('null') ? [null] : [];
  const literals = members.flatMap((member) => readLiteral(member) ?? []);
  const other = { name: 'other', value: members.join(' | ') };
  if (literals.length === members.length)
    return { type: { name: 'enum', value: [...literals, ...unset] } };
  if (unset.length && members.every(isBoolean))
    return { type: { name: 'enum', value: [true, false, null] } };
  if (members.includes('string')) return { type: { name: 'string' } };
  const scalars = [members.some(isBoolean) && 'boolean', members.some(isNumber) && 'number'];
  const [scalar, second] = scalars.filter((name) => name !== false);
  if (second || (literals.length && !members.some(isCallable))) return { type: other };
  if (scalar && !literals.length) return { type: { name: scalar } };
  const single = members.length === 1 ? readSingle(other.value, depth) : undefined;
  return single ?? { type: other, control: { disable: true } };
}
