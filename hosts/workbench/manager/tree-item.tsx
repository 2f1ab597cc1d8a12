import { type MouseEvent, memo } from 'react';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import type { ManagerApi } from '../../../addons/api/manager/types.ts';
import { ICONS } from './icons.ts';
import { getStoryUrl } from './navigation.ts';
import type { RefState } from './refs/ref-catalogs.ts';
import { computeAriaLabel, RowLabel } from './row-label.tsx';
import type { SidebarConfig } from './sidebar-options.ts';
import type { SidebarTests } from './sidebar-tests.ts';
import type { Mark } from './status/compute-marks.ts';
import { StatusMark } from './status/status-mark.tsx';
import { getStatuses, selectStatuses } from './status/statuses.ts';
import { listAncestors, type TreeNode, type TreeRow } from './story-tree.ts';

/** What is the same for every row. */
export interface RowSettings {
  /** The end of each story's address. */
  linkEnd: string;
  config: SidebarConfig;
  /** For the project's `renderAriaLabel`. */
  api: ManagerApi;
  tests?: SidebarTests;
}

interface Props extends TreeRow {
  mark: Mark | undefined;
  settings: RowSettings;
  selected: boolean;
  /** Whether Tab stops here. One row of the tree has this. */
  tabbable: boolean;
  onActivate(node: TreeNode): void;
}

const INDENT = 14;
const KIND_ICONS = {
  ...ICONS,
  test: 'M3.5 8.3 6.5 11.3 12.5 4.7 6.5 11.3z',
  docs: 'M4 2.5h5.5L12.5 5.5v8H4zM6.3 8h4M6.3 10.7h4',
};

function getRefMark({ entries, fault }: RefState): Mark | undefined {
  if (fault) return { value: 'status-value:error', isOwn: true, label: 'Could not be loaded' };
  return entries ? undefined : { value: 'status-value:pending', isOwn: true, label: 'Loading' };
}

/** One row. A story's is a real link, so that it can be copied or opened in a new tab. */
export const TreeItem = memo((props: Props) => {
  const { node, level, position, siblings, expanded, selected, tabbable, onActivate } = props;
  const { linkEnd, config, api, tests } = props.settings;
  const mark = node.ref ? getRefMark(node.ref) : props.mark;
  const ariaLabel = computeAriaLabel(node, config, api);
  const depth = listAncestors(node).filter(({ kind }) => kind !== 'root' && kind !== 'ref').length;
  const Row = node.entry ? 'a' : 'div';
  const onClick = (event: MouseEvent) => {
    if (node.entry && (event.metaKey || event.ctrlKey || event.shiftKey)) return;
    event.preventDefault();
    const isOnMark = (event.target as Element).closest('.wb-mark');
    // A folder's mark leads to its first error.
    onActivate((isOnMark && mark?.value === 'status-value:error' && mark.stories?.[0]) || node);
    // An addon answers this by opening its panel.
    if (node.entry && mark?.isOwn && isOnMark)
      selectStatuses(Object.values(getStatuses()[node.key] ?? {}));
  };
  return (
    <Row
      className={`wb-row wb-${node.kind} sidebar-${node.kind === 'root' ? 'subheading' : 'item'}`}
      role="treeitem"
      href={node.entry && getStoryUrl(node.key, node.entry.type) + linkEnd}
      title={node.name}
      data-key={node.key}
      // Teams style Storybook's rows by these, and by the last class above.
      data-item-id={node.entry?.id}
      data-nodetype={node.kind === 'docs' ? 'document' : node.kind}
      data-selected={selected}
      aria-label={ariaLabel && [ariaLabel, mark?.label].filter(Boolean).join(', ')}
      aria-level={level}
      aria-posinset={position}
      aria-setsize={siblings}
      aria-expanded={expanded}
      aria-selected={node.entry && selected}
      tabIndex={tabbable ? 0 : -1}
      style={{ paddingLeft: depth * INDENT + (expanded === undefined ? 18 : 2) }}
      onClick={onClick}
    >
      {expanded !== undefined && <Icon path={ICONS.chevron} />}
      {node.kind !== 'root' && node.kind !== 'ref' && <Icon path={KIND_ICONS[node.kind]} />}
      <span>
        <RowLabel node={node} config={config} />
      </span>
      {tests && <tests.RowButton node={node} />}
      {mark && <StatusMark {...mark} />}
    </Row>
  );
});
