import type { ManagerState } from '../../../../addons/api/manager/manager.ts';
import { createStore, type Store } from '../../../../addons/api/manager/store.ts';
import { isSame } from '../../../../addons/args-table/values/is-same.ts';
import { SET_GLOBALS } from '../../../../channel/core-events.ts';
import type { ArgTypes, StoryData } from '../../../../channel/events.ts';
import { getCustomQuery } from '../custom-query.ts';
import { getFilter, isListed, subscribeToFilter } from '../filter/get-filter.ts';
import { computeHash, type HashEntry } from '../hash-entries.ts';
import { getLayoutStore, type LayoutState } from '../layout.ts';
import { getConfigStore, getManagerConfig } from '../manager-config.ts';
import type { NavigationState } from '../navigation.ts';
import { getStatuses } from '../status/statuses.ts';
import type { SideOptions } from './side.ts';
import { toOldStatuses } from './statuses.ts';
import { readThemeVars } from './theme.ts';

/** A row of the index. One that the preview has shown also has its parameters and args. */
export type Item = HashEntry & Partial<StoryData> & { prepared?: boolean };
export type Hash = Record<string, Item>;

/** Calls `compute` again only when one of its inputs is another. */
function remember<Inputs extends unknown[], Result>(compute: (...inputs: Inputs) => Result) {
  let last: { inputs: Inputs; result: Result } | undefined;
  return (...inputs: Inputs): Result => {
    if (!last?.inputs.every((input, at) => input === inputs[at]))
      last = { inputs, result: compute(...inputs) };
    return last.result;
  };
}

/** The tree's rows, and the entries that it leaves out, under their own names. */
function computeRows({ catalog, tree }: NavigationState): Hash {
  const rows: Hash = computeHash(tree);
  for (const entry of catalog.entries.values())
    rows[entry.id] = {
      depth: 0,
      ...entry,
      ...rows[entry.id],
      name: entry.name,
      prepared: false,
    } as Item;
  return rows;
}

function filterRows(rows: Hash, keeps: (id: string) => boolean): Hash {
  const isKept = (id: string): boolean => keeps(id) || !!rows[id]?.children?.some(isKept);
  return Object.fromEntries(
    Object.entries(rows)
      .filter(([id]) => isKept(id))
      .map(([id, row]) => [
        id,
        row.children ? { ...row, children: row.children.filter(isKept) } : row,
      ]),
  );
}

/** Storybook hides a part by giving it no size. */
function toLayout(layout: LayoutState) {
  const { showNav, showPanel, navSize, bottomPanelHeight, rightPanelWidth } = layout;
  const { showToolbar, showTabs, panelPosition, initialActive } = layout;
  return {
    ...{ showNav, showPanel, showToolbar, showTabs, panelPosition, initialActive },
    navSize: showNav ? navSize : 0,
    bottomPanelHeight: showPanel ? bottomPanelHeight : 0,
    rightPanelWidth: showPanel ? rightPanelWidth : 0,
    recentVisibleSizes: { navSize, bottomPanelHeight, rightPanelWidth },
  };
}

const toShortcuts = (shortcuts: ManagerState['shortcuts']) =>
  Object.fromEntries(shortcuts.map((each) => [each.actionName, each.defaultShortcut]));

function createReader({ manager, navigation, theming }: SideOptions) {
  const prepared = new Map<string, StoryData>();
  const getRows = remember(computeRows);
  const getIndex = remember((rows: Hash, story: StoryData | undefined): Hash => {
    if (story) prepared.set(story.id, story);
    const shown = [...prepared].flatMap(([id, data]) =>
      rows[id] ? [[id, { ...rows[id], ...data, prepared: true }]] : [],
    );
    return { ...rows, ...Object.fromEntries(shown) };
  });
  const getFiltered = remember((index: Hash, _filter: unknown) =>
    filterRows(index, (id) => isListed(navigation.state.get().catalog, id)),
  );
  const getTheme = remember((..._inputs: unknown[]) => readThemeVars(theming));
  const getOldStatuses = remember(toOldStatuses);

  /** @param paint Counts the times that the page may have been given other colours. */
  return (globalTypes: ArgTypes, paint: number) => {
    const { storyId, viewMode, story, selectedPanel, addonState, shortcuts } = manager.state.get();
    const { globals, userGlobals, storyGlobals } = manager.state.get();
    const layout = getLayoutStore().get();
    const index = getIndex(getRows(navigation.state.get()), story);
    const { pathname, search, hash } = location;
    return {
      ...{ storyId, viewMode, selectedPanel, globals, userGlobals, storyGlobals, globalTypes },
      index,
      filteredIndex: getFiltered(index, getFilter(navigation.state.get().catalog)),
      path: storyId ? `/${viewMode}/${storyId}` : '/',
      location: { pathname, search, hash },
      customQueryParams: getCustomQuery().get().params,
      refId: undefined,
      refs: {},
      previewInitialized: !!story,
      layout: toLayout(layout),
      ui: { enableShortcuts: layout.enableShortcuts },
      singleStory: layout.singleStory,
      theme: getTheme(layout.colorScheme, getManagerConfig().theme, paint),
      addons: Object.fromEntries(addonState),
      shortcuts: toShortcuts(shortcuts),
      status: getOldStatuses(getStatuses()),
      docsOptions: (globalThis as { DOCS_OPTIONS?: object }).DOCS_OPTIONS ?? {},
    };
  };
}

/** What `useStorybookState()` gives. */
export type StorybookState = ReturnType<ReturnType<typeof createReader>>;

/**
 * Follows the workbench. As in Storybook, a change to an equal value is no change: addons set
 * state in effects that depend on it.
 */
export function createState(options: SideOptions): Store<StorybookState> {
  const { manager, navigation } = options;
  const read = createReader(options);
  let globalTypes: ArgTypes = {};
  let paint = 0;
  const store = createStore(read(globalTypes, paint));
  const update = () => {
    const before: Record<string, unknown> = store.get();
    const changes = Object.entries(read(globalTypes, paint)).filter(
      ([name, value]) => !isSame(value, before[name]),
    );
    if (changes.length) store.set(Object.fromEntries(changes));
  };
  // The page has its new colours only once the workbench has rendered.
  const repaint = () =>
    requestAnimationFrame(() => {
      paint += 1;
      update();
    });
  const getLook = remember((..._inputs: unknown[]) => repaint());

  manager.api.on(SET_GLOBALS, (project) => {
    globalTypes = project.globalTypes ?? {};
    update();
  });
  const sources = [manager.state, navigation.state, navigation.address.values, getCustomQuery()];
  for (const source of sources) source.subscribe(update);
  for (const source of [getLayoutStore(), getConfigStore()]) {
    source.subscribe(() => {
      getLook(getLayoutStore().get().colorScheme, getManagerConfig().theme);
      update();
    });
  }
  subscribeToFilter(update);
  repaint();
  return store;
}
