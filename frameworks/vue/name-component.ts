import type { VNode } from 'vue';
import { readField } from '../../addons/api/read-field.ts';
import { listChildren, roots } from './vnode-tree.ts';

/** Vue and libraries put these between a component and its element. A minified name is too short. */
const WRAPPER = /^(.{0,2}|.*Transition.*|KeepAlive|Async.*|Primitive.*|Presence|Slot|.*Provider)$/;

/** Vue's compiler gives `<script setup>` the name of its file. */
function readName({ type }: VNode): string | undefined {
  const name = typeof type === 'object' && (readField(type, 'name') ?? readField(type, '__name'));
  return typeof name === 'string' && !WRAPPER.test(name) ? name : undefined;
}

/** By element. It lasts for one task, in which a caller asks for many. */
let names: Map<unknown, string | undefined> | undefined;

function collectNames() {
  const found = new Map<unknown, string | undefined>();
  const visit = (node: VNode, outer?: string) => {
    const name = readName(node) ?? outer;
    if (typeof node.type === 'string') found.set(node.el, name);
    for (const child of listChildren(node)) visit(child, name);
  };
  for (const root of roots) visit(root.subTree);
  queueMicrotask(() => {
    names = undefined;
  });
  return found;
}

/** The nearest component that drew an element. */
export function nameComponent(element: Element): string | undefined {
  names ??= collectNames();
  // Markup that never changes has no nodes of its own.
  for (let each: Element | null = element; each; each = each.parentElement)
    if (names.has(each)) return names.get(each);
  return undefined;
}
