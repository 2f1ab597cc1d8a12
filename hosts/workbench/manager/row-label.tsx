import type { ReactNode } from 'react';
import { once } from '../../../logger/once.ts';
import { AddonNode } from '../../shell/addon-node.tsx';
import { toHashEntry } from './hash-entries.ts';
import type { LabelContext, SidebarConfig } from './sidebar-options.ts';
import type { TreeNode } from './story-tree.ts';

const CONTEXT: LabelContext = { isMobile: false, location: 'sidebar' };

/** A row's name, or what `sidebar.renderLabel` makes of it. */
export function RowLabel({ node, config }: { node: TreeNode; config: SidebarConfig }): ReactNode {
  const { renderLabel } = config;
  if (typeof renderLabel !== 'function' || node.ref) return node.name;
  return (
    <AddonNode
      source={renderLabel}
      name="sidebar.renderLabel"
      draw={(api) => renderLabel(toHashEntry(node), api, CONTEXT) || node.name}
      fallback={node.name}
    />
  );
}

/** What `sidebar.renderAriaLabel` calls a row, if anything. */
export function computeAriaLabel(
  node: TreeNode,
  config: SidebarConfig,
  api: object,
): string | undefined {
  try {
    const label = !node.ref && config.renderAriaLabel?.(toHashEntry(node), api, CONTEXT);
    return typeof label === 'string' && label ? label : undefined;
  } catch (error) {
    once.error(`previewkit: sidebar.renderAriaLabel threw, so it is left out: ${error}`);
    return undefined;
  }
}
