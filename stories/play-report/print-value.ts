const MAX_PRINTED_DEPTH = 8;
const MAX_PRINTED_VALUES = 1000;

interface Walk {
  ancestors: object[];
  /** Shared by the whole walk: how many more values may be printed. */
  budget: { left: number };
}

/** A value that prints on one line, or `undefined` for one with members. */
function printLeaf(value: unknown): string | undefined {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function ${value.name || 'anonymous'}]`;
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof RegExp || value instanceof URL) return String(value);
  if (value instanceof Error) return `[${value.name}: ${value.message}]`;
  if (typeof Node !== 'undefined' && value instanceof Node)
    return value instanceof Element
      ? value.outerHTML
      : `${value.nodeName} ${value.nodeValue ?? ''}`;
  return undefined;
}

/** One line for each member. It is lazy, since a value may have millions. */
function* printMembers(value: object, print: (member: unknown) => string): Generator<string> {
  if (value instanceof Map) {
    for (const [key, member] of value) yield `${print(key)} => ${print(member)}`;
  } else if (Array.isArray(value) || value instanceof Set || ArrayBuffer.isView(value)) {
    for (const member of value as Iterable<unknown>) yield print(member);
  } else {
    // Sorted, so that the lines of two objects can be compared.
    for (const key of Object.keys(value).sort()) {
      const { get, value: member } = Object.getOwnPropertyDescriptor(value, key) ?? {};
      yield `${JSON.stringify(key)}: ${get ? '[Getter]' : print(member)}`;
    }
  }
}

function printObject(value: object, { ancestors, budget }: Walk): string {
  if (ancestors.includes(value)) return '[Circular]';
  const name: string = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  if (ancestors.length >= MAX_PRINTED_DEPTH) return `[${name}]`;
  const inner = { ancestors: [...ancestors, value], budget };
  const indent = '  '.repeat(ancestors.length);
  let lines = '';
  for (const line of printMembers(value, (member) => printSafely(member, inner))) {
    lines += `\n${indent}  ${line},`;
    if (budget.left >= 0) continue;
    lines += `\n${indent}  …`;
    break;
  }
  const title = name === 'Object' || name === 'Array' ? '' : `${name} `;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return `${title}${open}${lines && `${lines}\n${indent}`}${close}`;
}

function printSafely(value: unknown, walk: Walk): string {
  walk.budget.left--;
  try {
    return printLeaf(value) ?? printObject(value as object, walk);
  } catch {
    return '[Unreadable]';
  }
}

/** Any value as text, with a line for each member. It calls no getter of a member, and never throws. */
export const printValue = (value: unknown): string =>
  printSafely(value, { ancestors: [], budget: { left: MAX_PRINTED_VALUES } });
