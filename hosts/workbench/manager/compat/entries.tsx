import { type ComponentType, createElement, memo, type ReactNode } from 'react';
import { OWN_REACT } from '../../../../addons/api/manager/own-react.ts';
import { addEntry } from '../../../../addons/api/manager/registry.ts';
import type { Entry, EntryProps } from '../../../../addons/api/manager/types.ts';
import type { Parameters } from '../../../../channel/events.ts';
import { once } from '../../../../logger/once.ts';
import { useStorybookState } from './hooks.ts';
import { getSession } from './session.ts';

/** The kinds of entry that Storybook 8 to 11 have. */
export const types = {
  PANEL: 'panel',
  TOOL: 'tool',
  TOOLEXTRA: 'toolextra',
  TAB: 'tab',
  PREVIEW: 'preview',
  experimental_PAGE: 'page',
  experimental_TEST_PROVIDER: 'test-provider',
  experimental_SIDEBAR_BOTTOM: 'sidebar-bottom',
  experimental_SIDEBAR_TOP: 'sidebar-top',
} as const;

/** Ours for each that the workbench has a place for. */
const PLACES: Record<string, Entry['type']> = {
  panel: 'panel',
  tool: 'tool',
  toolextra: 'tool',
  tab: 'tab',
  preview: 'preview',
};

export interface StorybookEntry {
  type: string;
  title?: ReactNode | ComponentType;
  render: ComponentType<object>;
  paramKey?: string;
  match?(location: object): unknown;
  disabled?: boolean | ((parameters: Parameters | undefined) => boolean);
}

/**
 * Storybook renders an entry again on each change of its state, and addons that only read `api`
 * count on that. Any other render could loop, since some set the theme after each one.
 */
const follow = (Content: ComponentType<object>, id: string) =>
  memo(function Followed({ slot, ...props }: Partial<EntryProps>) {
    const { storyId } = useStorybookState();
    const canvas = slot && { id, storyId, children: <div className="wb-slot" ref={slot} /> };
    return <span className="wb-addon">{createElement(Content, canvas ?? props)}</span>;
  });

function matches({ type, match, disabled }: StorybookEntry): boolean {
  const session = getSession();
  if (!session) return false;
  const { story, tabId } = session.manager.state.get();
  if (typeof disabled === 'function' ? disabled(story?.parameters) : disabled) return false;
  // Storybook only asks tools. The `match` of a tab is left over from when it had a route.
  if (!match || type === types.TAB || type === types.PREVIEW) return true;
  const { storyId, viewMode, path, location, refId } = session.state.get();
  return !!match({ storyId, viewMode, path, location, refId, tabId });
}

/** `addons.add`. */
export function add(id: string, entry: StorybookEntry): void {
  const type = PLACES[entry?.type];
  if (!type || !entry.render) {
    const why = type
      ? 'it has no `render` component'
      : `the workbench has no place for a "${entry?.type}"`;
    once.warn(`previewkit: addons.add("${id}") was ignored: ${why}.`);
    return;
  }
  const { title, render, paramKey } = entry;
  addEntry({
    ...{ id, type, paramKey },
    title: typeof title === 'function' ? follow(title, id) : title,
    render: follow(render, id),
    match: () => matches(entry),
    react: OWN_REACT,
  });
}
