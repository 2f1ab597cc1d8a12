import type { ComponentType } from 'react';
import { createStore, type Store } from '../../../addons/api/manager/store.ts';
import { getSharedState } from '../../../addons/api/shared-state.ts';
import type { TreeNode } from './story-tree.ts';

/** What the sidebar takes from `tests/`. Only a dev server's page loads that. */
export interface SidebarTests {
  Foot: ComponentType<{ onSelect(storyId: string): void }>;
  RowButton: ComponentType<{ node: TreeNode }>;
  /** Tests the stories in and below a row. */
  run(node: TreeNode): void;
  /** Hears that the user has opened a story from the sidebar. */
  onOpen(storyId: string): void;
}

interface TestsSlot {
  tests?: SidebarTests;
  /** While the list is filtered by a result, the ids of the stories that have it. */
  only?: ReadonlySet<string>;
}

/** @internal */
declare module '../../../addons/api/shared-state.ts' {
  interface SharedStates {
    'sidebar-tests': Store<TestsSlot>;
  }
}

export const getTestsSlot = (): Store<TestsSlot> =>
  getSharedState('sidebar-tests', () => createStore<TestsSlot>({}));
