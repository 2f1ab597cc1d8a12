import type { RefState } from './refs/ref-catalogs.ts';
import type { ListedEntry } from './refs/ref-ids.ts';

export interface TreeNode {
  /** A story's id, or a folder's path. */
  key: string;
  kind: 'ref' | 'root' | 'group' | 'component' | 'story' | 'test' | 'docs';
  name: string;
  parent?: TreeNode;
  children: TreeNode[];
  entry?: ListedEntry;
  /** Only the row that heads a ref has this. */
  ref?: RefState;
}

export interface StoryTree {
  top: TreeNode[];
  /** The stories and docs pages by id, in the order that the tree shows them. */
  stories: Map<string, TreeNode>;
}

export const splitTitle = (title: string): string[] =>
  title
    .split('/')
    .map((part) => part.trim())
    .filter(Boolean);

const isSameName = (a: string, b: string) => a.replace(/[\s_-]/g, '') === b.replace(/[\s_-]/g, '');

/** What has no root comes first, or it would seem to belong to the root above it. */
const putRootsLast = (nodes: TreeNode[]) =>
  nodes.toSorted((a, b) => Number(a.kind === 'root') - Number(b.kind === 'root'));

/**
 * Arranges stories by title. One without the `dev` tag is left out, but a docs page never is. Each
 * ref follows under a row of its own.
 */
export function computeTree(
  entries: Iterable<ListedEntry>,
  showRoots = true,
  refs: RefState[] = [],
): StoryTree {
  const heads = refs.map(
    (ref): TreeNode => ({ key: `ref:${ref.id}`, kind: 'ref', name: ref.title, children: [], ref }),
  );
  const top: TreeNode[] = [];
  const folders = new Map<string, TreeNode>();
  const listed = new Map<string, TreeNode>();
  const shown = [...entries].filter(({ tags, type }) => type === 'docs' || tags.includes('dev'));
  // Tests come last, because sorting may have put one before its story.
  for (const entry of shown.toSorted((a, b) => Number(!!a.parent) - Number(!!b.parent))) {
    const head = heads.find(({ ref }) => ref?.id === entry.refId);
    let parent = head;
    for (const name of splitTitle(entry.title)) {
      const key = `${parent?.key ?? ''}/${name}`;
      if (!folders.has(key)) {
        const folder: TreeNode = { key, kind: 'component', name, parent, children: [] };
        folders.set(key, folder);
        (parent?.children ?? top).push(folder);
      }
      if (parent && parent !== head)
        parent.kind = showRoots && parent.parent === head ? 'root' : 'group';
      parent = folders.get(key);
    }
    parent = listed.get(entry.parent ?? '') ?? parent;
    const story: TreeNode = {
      key: entry.id,
      kind: entry.parent ? 'test' : entry.type,
      name: entry.name,
      parent,
      children: [],
      entry,
    };
    (parent?.children ?? top).push(story);
    listed.set(entry.id, story);
  }

  const stories = new Map<string, TreeNode>();
  const finish = (node: TreeNode): TreeNode => {
    const [only, other] = node.children;
    const standsForIt =
      only?.kind === 'docs' || (only?.kind === 'story' && isSameName(only.name, node.name));
    if (standsForIt && !other && !node.ref) {
      only.parent = node.parent;
      if (only.kind === 'docs') only.name = node.name;
      return finish(only);
    }
    if (node.entry) stories.set(node.key, node);
    node.children = (node.ref ? putRootsLast(node.children) : node.children).map(finish);
    return node;
  };
  return { top: [...putRootsLast(top), ...heads].map(finish), stories };
}

export const listAncestors = (node: TreeNode | undefined): TreeNode[] =>
  node?.parent ? [...listAncestors(node.parent), node.parent] : [];

export interface TreeRow {
  node: TreeNode;
  level: number;
  position: number;
  siblings: number;
  /** Undefined for a row with nothing below it. */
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
    const expanded = node.children.length ? isExpanded(node) : undefined;
    const row = { node, level, position: index + 1, siblings: length, expanded };
    return expanded ? [row, ...computeRows(node.children, isExpanded, isShown, level + 1)] : row;
  });
}
