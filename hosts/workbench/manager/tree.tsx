import {
  type KeyboardEvent,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { listen } from '../../../channel/listen.ts';
import { getNodeId } from './hash-entries.ts';
import type { SidebarConfig } from './sidebar-options.ts';
import { computeMarks } from './status/compute-marks.ts';
import { getStatuses, getStatusStore } from './status/statuses.ts';
import { computeRows, listAncestors, type StoryTree, type TreeNode } from './story-tree.ts';
import { type RowSettings, TreeItem } from './tree-item.tsx';

interface Props {
  tree: StoryTree;
  storyId: string | undefined;
  settings: RowSettings;
  /** The only stories to show, with every folder open. @default all, as the user left them */
  matches?: TreeNode[];
  /** Whether every folder starts open. */
  isOpen: boolean;
  /** `byFolder` is true where opening a component chose its first story. */
  onSelect(storyId: string, byFolder: boolean): void;
  /** Focus leaves the top of the tree. */
  onExit(): void;
}

function startsOpen(node: TreeNode, { collapsedRoots }: SidebarConfig): boolean {
  if (node.ref) return node.ref.expanded !== false;
  return node.kind === 'root' && !collapsedRoots?.includes(getNodeId(node));
}

/** The folders that the user opened or closed. Those above a newly selected story open. */
function useToggled(selected: TreeNode | undefined) {
  const [state, setState] = useState({ toggled: new Map<string, boolean>(), revealed: '' });
  const path = listAncestors(selected).map(({ key }) => key);
  const revealed = `${path.at(-1)}\n${selected?.key}`;
  if (state.revealed !== revealed) {
    const isOpen = path.every((key) => state.toggled.get(key));
    const opened = path.map((key) => [key, true] as const);
    setState({
      revealed,
      toggled: isOpen ? state.toggled : new Map([...state.toggled, ...opened]),
    });
  }
  const toggle = useCallback((keys: string | string[], open: boolean) => {
    const changes = [keys].flat().map((key) => [key, open] as const);
    setState((last) => ({ ...last, toggled: new Map([...last.toggled, ...changes]) }));
  }, []);
  return [state.toggled, toggle] as const;
}

const listFolders = (nodes: TreeNode[]): string[] =>
  nodes.flatMap(({ key, children }) => (children.length ? [key, ...listFolders(children)] : []));

/** The stories as a tree, with the keys of the ARIA tree pattern. */
export function Tree({ tree, storyId, settings, matches, isOpen, onSelect, onExit }: Props) {
  const [toggled, toggle] = useToggled(tree.stories.get(storyId ?? ''));
  const [focusedKey, setFocusedKey] = useState<string>();
  const element = useRef<HTMLDivElement>(null);
  const rows = useMemo(() => {
    const shown = matches && new Set(matches.flatMap((node) => [node, ...listAncestors(node)]));
    return computeRows(
      tree.top,
      (node) => toggled.get(node.key) ?? (isOpen || startsOpen(node, settings.config)),
      (node) => !shown || shown.has(node),
    );
  }, [tree, matches, isOpen, toggled, settings.config]);
  const statuses = useSyncExternalStore(getStatusStore().subscribe, getStatuses);
  const marks = useMemo(() => computeMarks(tree, statuses), [tree, statuses]);
  const indexOf = (key?: string) => rows.findIndex(({ node }) => node.key === key);
  const getRow = (index: number) => element.current?.children[index] as HTMLElement | undefined;

  // Storybook's events, which addons send.
  useEffect(() => {
    const inner = tree.top.flatMap((node) =>
      node.kind === 'root' || node.ref ? node.children : node,
    );
    return listen(settings.api.getChannel(), {
      storiesExpandAll: () => toggle(listFolders(tree.top), true),
      storiesCollapseAll: () => toggle(listFolders(inner), false),
    });
  }, [settings.api, tree, toggle]);

  const latest = useRef({ rows, onSelect, storyId });
  useEffect(() => {
    latest.current = { rows, onSelect, storyId };
  });
  const activate = useCallback(
    (node: TreeNode) => {
      const { rows, onSelect, storyId } = latest.current;
      const opens = !rows.find((row) => row.node === node)?.expanded;
      if (node.entry) {
        // A story shows its tests as it is chosen, and hides them when it is chosen again.
        if (node.children.length) toggle(node.key, opens || node.key !== storyId);
        return onSelect(node.key, false);
      }
      toggle(node.key, opens);
      const [first] = node.children;
      const holdsSelection = node.children
        .flatMap((child) => [child, ...child.children])
        .some(({ key }) => key === storyId);
      if (opens && node.kind === 'component' && first && !holdsSelection) onSelect(first.key, true);
    },
    [toggle],
  );

  // Also when the foot for tests comes, which shortens the list.
  useEffect(() => {
    if (!storyId) return;
    // In a frame, so that the layout which this needs never delays the story.
    const frame = requestAnimationFrame(() =>
      element.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' }),
    );
    return () => cancelAnimationFrame(frame);
  }, [storyId, settings.tests]);

  const onKeyDown = (event: KeyboardEvent) => {
    const at = indexOf((event.target as HTMLElement).dataset.key);
    const row = rows[at];
    if (!row || event.altKey || event.ctrlKey || event.metaKey) return;
    const { node, expanded } = row;
    const focus = (index: number) => getRow(index)?.focus();
    const action = {
      ArrowDown: () => focus(at + 1),
      ArrowUp: () => (at ? focus(at - 1) : onExit()),
      ArrowRight: () => (expanded ? focus(at + 1) : expanded === false && toggle(node.key, true)),
      ArrowLeft: () => (expanded ? toggle(node.key, false) : focus(indexOf(node.parent?.key))),
      Home: () => focus(0),
      End: () => focus(rows.length - 1),
      Enter: () => (event.shiftKey && settings.tests ? settings.tests.run(node) : activate(node)),
      ' ': () => activate(node),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };

  if (!rows.length) return null;
  const tabStop = [indexOf(focusedKey), indexOf(storyId)].find((index) => index >= 0) ?? 0;
  return (
    <div
      ref={element}
      className="wb-tree"
      role="tree"
      aria-label="Stories"
      onKeyDown={onKeyDown}
      onFocus={(event) => setFocusedKey(event.target.dataset.key)}
      onBlur={() => setFocusedKey(undefined)}
    >
      {rows.map((row, index) => (
        <TreeItem
          key={row.node.key}
          {...row}
          mark={marks.get(row.node.key)}
          settings={settings}
          selected={row.node.key === storyId}
          tabbable={index === tabStop}
          onActivate={activate}
        />
      ))}
    </div>
  );
}
