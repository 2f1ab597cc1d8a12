import { Icon } from '../../../../addons/api/manager/icon.tsx';
import type { TreeNode } from '../story-tree.ts';
import { RUN_ICON } from './icons.ts';
import { runTests } from './tests-store.ts';

/** A ref's stories are another project's. */
const isOwnStory = ({ entry }: TreeNode) => entry?.type === 'story' && !entry.refId;

const hasStories = (node: TreeNode): boolean => isOwnStory(node) || node.children.some(hasStories);

const listIds = (node: TreeNode): string[] => [
  ...(isOwnStory(node) ? [node.key] : []),
  ...node.children.flatMap(listIds),
];

export function runRow(node: TreeNode): void {
  if (hasStories(node)) runTests(listIds(node));
}

/** For a pointer. A tree has one stop for Tab, so the keyboard has Shift+Enter on the row. */
export function RowButton({ node }: { node: TreeNode }) {
  if (!hasStories(node)) return null;
  return (
    <i
      className="wb-run"
      aria-hidden="true"
      title={`Test ${node.name} (Shift+Enter)`}
      onClick={(event) => {
        event.preventDefault();
        event.stopPropagation();
        runRow(node);
      }}
    >
      <Icon path={RUN_ICON} />
    </i>
  );
}
