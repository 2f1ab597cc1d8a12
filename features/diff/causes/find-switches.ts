import { removeClassHashes } from '../../../addons/api/source/remove-class-hashes.ts';
import { escapeRegExp } from '../../../server/system/escape-regexp.ts';
import type { TreeElement } from '../compare/page.ts';
import type { ElementPair } from '../compare/pair-elements.ts';
import type { Finding } from '../finding.ts';

const listClasses = ({ attributes }: TreeElement) =>
  removeClassHashes(attributes?.class ?? '')
    .split(/\s+/)
    .filter(Boolean);

/** The classes and attributes that an element gained or lost, by which other rules apply to it. */
export function findSwitches(
  { base, head }: ElementPair,
  selectors: string[],
): Omit<Finding, 'marks'>[] {
  const text = selectors.join().replaceAll('\\', '');
  const isIn = (start: string) => new RegExp(`${escapeRegExp(start)}(?![\\w-])`).test(text);
  const listOwn = (one: TreeElement, other: TreeElement) => {
    const shared = listClasses(other);
    return (
      listClasses(one)
        .filter((name) => !shared.includes(name) && isIn(`.${name}`))
        .join(' ') || null
    );
  };
  const [was = {}, now = {}] = [base.attributes, head.attributes];
  const attributes = Object.keys({ ...was, ...now })
    .filter((name) => name !== 'class' && isIn(`[${name}`))
    .map((name) => ({ name, old: was[name] ?? null, new: now[name] ?? null }));
  return [{ name: 'class', old: listOwn(base, head), new: listOwn(head, base) }, ...attributes]
    .filter((change) => change.old !== change.new)
    .map((change) => ({ kind: 'attribute', element: head.label, ...change, switchesRules: true }));
}
