import { toSlug } from '../../../stories/csf/ids.ts';
import type { IndexEntry } from '../../../stories/protocol/catalog.ts';
import { listAncestors, type StoryTree, type TreeNode } from './story-tree.ts';

interface Place {
  id: string;
  name: string;
  depth: number;
  parent?: string;
  children?: string[];
  /** A folder has the tags that everything in it has. */
  tags: string[];
}

/** A row of the tree, as Storybook hands it to addons. */
export type HashEntry =
  | (Place & { type: 'root' | 'group' | 'component'; importPath?: string })
  | (Place & Omit<IndexEntry, 'parent'>);

/** The row that heads a ref is no part of what that ref lists. */
const listFolders = (node: TreeNode) => listAncestors(node).filter(({ ref }) => !ref);

/** Storybook's id for a row. A folder's is made from its path, as in `forms-button`. */
export const getNodeId = (node: TreeNode): string =>
  node.entry?.id ?? toSlug([...listFolders(node), node].map(({ name }) => name).join('/'));

const listEntries = (node: TreeNode): IndexEntry[] => [
  ...(node.entry ? [node.entry] : []),
  ...node.children.flatMap(listEntries),
];

export function toHashEntry(node: TreeNode): HashEntry {
  const { kind, name, entry, parent, children } = node;
  const place = {
    id: getNodeId(node),
    name,
    depth: listFolders(node).length,
    parent: parent && !parent.ref ? getNodeId(parent) : undefined,
    ...(children.length > 0 && { children: children.map(getNodeId) }),
  };
  if (entry) return { ...entry, ...place };
  const entries = listEntries(node);
  // A component's docs page has no say in its tags.
  const stories = entries.filter(({ type }) => type === 'story');
  const [first, ...others] = kind === 'component' && stories.length ? stories : entries;
  const tags = first?.tags.filter((tag) => others.every((each) => each.tags.includes(tag))) ?? [];
  return kind === 'component'
    ? { ...place, tags, type: kind, importPath: entries[0]?.importPath }
    : { ...place, tags, type: kind === 'root' ? kind : 'group' };
}

/** Every row of the project's own by its id, from top to bottom: the `index` of Storybook's manager. */
export function computeHash({ top }: StoryTree): Record<string, HashEntry> {
  const list = (node: TreeNode): TreeNode[] => [node, ...node.children.flatMap(list)];
  return Object.fromEntries(
    top
      .filter(({ ref }) => !ref)
      .flatMap(list)
      .map((node) => [getNodeId(node), toHashEntry(node)]),
  );
}
