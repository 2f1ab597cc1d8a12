import { isVNode } from 'vue';
import { isObject } from '../../../addons/api/read-field.ts';
import { MAX_SNIPPET_DEPTH } from '../../../stories/snippets/value-printer.ts';

/** The members that were read of a value, each with those that were read of it. */
type Reads = Map<string, Reads>;

/** It stands on both sides of an expression, in text that a slot has made of its props. */
export const MARK = '\uE000';

const probes = new WeakSet<object>();
const expressions = new WeakMap<object, string>();

function needRealProps(): never {
  throw new Error('The slot computes with its props.');
}

/** Notes what is read of it. It is a function, since `h` would take an object for props. */
function createProbe(reads: Reads): object {
  const probe = new Proxy(() => {}, {
    get(_target, key) {
      if (key === Symbol.toPrimitive)
        return (hint: string) => (hint === 'string' ? '' : needRealProps());
      // Vue asks for these of whatever it is given.
      if (typeof key !== 'string' || /^(__v_|_c$)/.test(key)) return undefined;
      const inner: Reads = reads.get(key) ?? new Map();
      reads.set(key, inner);
      return createProbe(inner);
    },
    // Vue may call it as a slot, but not as a method.
    apply: (_target, owner) => (probes.has(owner) ? needRealProps() : ''),
  });
  probes.add(probe);
  return probe;
}

/** Calls the slots inside, which may read the outer one's props. */
function callInnerSlots(content: unknown, depth: number): void {
  if (depth > MAX_SNIPPET_DEPTH) return;
  if (Array.isArray(content)) for (const each of content) callInnerSlots(each, depth + 1);
  if (!isVNode(content)) return;
  const { children } = content;
  if (Array.isArray(children)) callInnerSlots(children, depth + 1);
  else if (isObject(children))
    for (const slot of Object.values(children))
      if (typeof slot === 'function' && !probes.has(slot))
        callInnerSlots(slot(createProbe(new Map())), depth + 1);
}

function toMembers(reads: Reads, toPath: (key: string) => string): object {
  return Object.fromEntries([...reads].map(([key, inner]) => [key, toStandIn(inner, toPath(key))]));
}

function toStandIn(reads: Reads, path: string): unknown {
  const text = MARK + path + MARK;
  if (!reads.size) return text;
  const members = toMembers(reads, (key) =>
    /^\d+$/.test(key) ? `${path}[${key}]` : `${path}.${key}`,
  );
  expressions.set(members, path);
  return Object.assign(members, { toString: () => text });
}

/**
 * Stands in for the props that a slot reads, with each one's expression between two marks.
 * It throws if the slot computes with them, which no markup could show.
 */
export function createScope(slot: (props: object) => unknown): object {
  const reads: Reads = new Map();
  callInnerSlots(slot(createProbe(reads)), 0);
  return toMembers(reads, (key) => key);
}

/** The expression that a value of such a scope stands for. */
export function findExpression(value: unknown): string | undefined {
  if (isObject(value)) return expressions.get(value);
  return typeof value === 'string' ? /^\uE000([^\uE000]*)\uE000$/.exec(value)?.[1] : undefined;
}
