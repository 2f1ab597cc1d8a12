import type { IndexEntry } from '../protocol.ts';

export interface TreeNode {
  /** A story's id, or a folder's path. */
  key: string;
  kind: 'root' | 'group' | 'component' | 'story';
  name: string;
  parent?: TreeNode;
  children: TreeNode[];
  entry?: IndexEntry;
}

export interface StoryTree {
  top: TreeNode[];
  /** The stories by id, in the order that the tree shows them. */
  stories: Map<string, TreeNode>;
}

export const splitTitle = (title: string): string[] =>
  title
    .split('/')
    .map((part) => part.trim())
    .filter(Boolean);

const isSameName = (a: string, b: string) => a.replace(/[\s_-]/g, '') === b.replace(/[\s_-]/g, '');

/** Arranges stories by title. One without the `dev` tag is left out. */
export function computeTree(entries: Iterable<IndexEntry>, showRoots = true): StoryTree {
  const top: TreeNode[] = [];
  const folders = new Map<string, TreeNode>();
  for (const entry of entries) {
    if (!entry.tags.includes('dev')) continue;
    let parent: TreeNode | undefined;
    for (const name of splitTitle(entry.title)) {
      const key = `${parent?.key ?? ''}/${name}`;
      if (!folders.has(key)) {
        const folder: TreeNode = { key, kind: 'component', name, parent, children: [] };
        folders.set(key, folder);
        (parent?.children ?? top).push(folder);
      }
      if (parent) parent.kind = showRoots && !parent.parent ? 'root' : 'group';
      parent = folders.get(key);
    }
    const story: TreeNode = {
      key: entry.id,
      kind: 'story',
      name: entry.name,
      parent,
      children: [],
      entry,
    };
    (parent?.children ?? top).push(story);
  }

  const stories = new Map<string, TreeNode>();
  const finish = (node: TreeNode): TreeNode => {
    const [only, other] = node.children;
    if (only?.entry && !other && isSameName(only.name, node.name)) {
      return finish({ ...only, parent: node.parent });
    }
    if (node.entry) stories.set(node.key, node);
    node.children = node.children.map(finish);
    return node;
  };
  // What has no root comes first, or it would seem to belong to the root above it.
  const ordered = top.toSorted((a, b) => Number(a.kind === 'root') - Number(b.kind === 'root'));
  return { top: ordered.map(finish), stories };
}

export const listAncestors = (node: TreeNode | undefined): TreeNode[] =>
  node?.parent ? [...listAncestors(node.parent), node.parent] : [];

export interface TreeRow {
  node: TreeNode;
  level: number;
  position: number;
  siblings: number;
  /** Undefined for a story. */
  expanded?: boolean;
}

/** The rows that show, from top to bottom. */
export function computeRows(
  nodes: TreeNode[],
  isExpanded: (node: TreeNode) => boolean,
  isShown: (node: TreeNode) => boolean,
  level = 1,
): TreeRow[] {
  return nodes.filter(isShown).flatMap((node, index, { length }) => {
    const expanded = node.entry ? undefined : isExpanded(node);
    const row = { node, level, position: index + 1, siblings: length, expanded };
    return expanded ? [row, ...computeRows(node.children, isExpanded, isShown, level + 1)] : row;
  });
}
