import { memo, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { useManagerState } from '../../../addons/api/manager/context.ts';
import { useManagerApi } from '../../../addons/api/manager/hooks.ts';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import { FORCE_REMOUNT } from '../../../channel/core-events.ts';
import type { Problem } from '../../../stories/protocol/catalog.ts';
import { computeSize } from '../../shell/compute-size.ts';
import { Panels } from '../../shell/panels.tsx';
import { Splitter } from '../../shell/splitter.tsx';
import { subscribeToResize } from '../../shell/subscribe-to-resize.ts';
import { usePanelRequests } from '../../shell/use-panel-requests.ts';
import { getFilter, subscribeToFilter } from './filter/get-filter.ts';
import { ICONS } from './icons.ts';
import { getLayoutStore } from './layout.ts';
import type { Navigation } from './navigation.ts';
import { Sidebar } from './sidebar.tsx';
import { ThemeButton } from './theme-button.tsx';
import { TopBar } from './top-bar.tsx';
import { useLayout } from './use-layout.ts';
import { useSelectedPanel } from './use-selected-panel.ts';
import { type Commands, useShortcuts } from './use-shortcuts.ts';

interface Props {
  navigation: Navigation;
  /** Puts the preview into its place. It must keep its identity. */
  attachFrame(stage: HTMLElement | null): void;
  /** Problems of the manager's own, beside those of the story files. */
  problems: Problem[];
}

/** Below this width the story list is a drawer over the preview. */
const NARROW = 720;
/** Below this width of the top bar, the tools have a row of their own. */
const TIGHT = 720;
const MIN_SIDEBAR = 180;
const MIN_PANEL = 80;
const MIN_PREVIEW = { width: 360, height: 140 };

const StablePanels = memo(Panels);

export function Workbench({ navigation, attachFrame, problems }: Props) {
  const api = useManagerApi();
  const storyId = useManagerState('Workbench', (state) => state.storyId);
  const { catalog } = useSyncExternalStore(navigation.state.subscribe, navigation.state.get);
  const filter = useSyncExternalStore(subscribeToFilter, () => getFilter(catalog));
  const layout = useLayout();
  const store = getLayoutStore();
  // A docs page starts without the panels, but they can be opened: its stories log actions too.
  const [docsPanelOpen, setDocsPanelOpen] = useState(false);
  const [drawerOpen, setDrawerOpen] = useState(false);
  const width = useSyncExternalStore(subscribeToResize, () => window.innerWidth);
  const height = useSyncExternalStore(subscribeToResize, () => window.innerHeight);
  const searchField = useRef<HTMLInputElement>(null);

  const isNarrow = width < NARROW;
  const sidebarOpen = isNarrow ? drawerOpen : layout.showNav;
  const isCovered = isNarrow && drawerOpen;
  const sidebar = computeSize(layout.navSize, MIN_SIDEBAR, width - MIN_PREVIEW.width);
  const panel = computeSize(layout.bottomPanelHeight, MIN_PANEL, height - MIN_PREVIEW.height);
  const entry = catalog.entries.get(storyId ?? '');
  const isDocs = entry?.type === 'docs';
  const panelOpen = isDocs ? docsPanelOpen : layout.showPanel;
  const showPanels = (open: boolean) => (isDocs ? setDocsPanelOpen(open) : store.togglePanel(open));
  const isTight = width - (sidebarOpen && !isNarrow ? sidebar.size : 0) < TIGHT;
  useSelectedPanel();
  const title = entry ? `${entry.title} – ${entry.name} · previewkit` : 'previewkit';
  useEffect(() => {
    document.title = title;
  }, [title]);

  const showSidebar = (open: boolean) => {
    const hadFocus = document.activeElement?.closest('.wb-sidebar');
    flushSync(() => (isNarrow ? setDrawerOpen(open) : store.toggleNav(open)));
    // Focus never stays on what is hidden or covered.
    const target = open
      ? isNarrow && '.wb-sidebar [role=treeitem][tabindex="0"]'
      : hadFocus && '#wb-toggle';
    if (target) document.querySelector<HTMLElement>(target)?.focus();
  };
  const go = (step: 1 | -1, unit?: 'component') => () => {
    const id = navigation.findNeighbour(step, unit);
    if (id) navigation.select(id);
  };
  const commands: Commands = {
    prevStory: go(-1),
    nextStory: go(1),
    prevComponent: go(-1, 'component'),
    nextComponent: go(1, 'component'),
    search() {
      showSidebar(true);
      searchField.current?.focus();
      searchField.current?.select();
    },
    toggleNav: () => showSidebar(!sidebarOpen),
    togglePanel: () => showPanels(!panelOpen),
    remount: () => storyId && api.emit(FORCE_REMOUNT, { storyId }),
  };
  useShortcuts(commands);
  usePanelRequests(() => showPanels(true));

  return (
    <div className={`pk-theme wb-app${isNarrow ? ' wb-narrow' : ''}${isTight ? ' wb-tight' : ''}`}>
      <nav
        className="wb-sidebar"
        aria-label="Story list"
        hidden={!sidebarOpen}
        style={{ width: isNarrow ? undefined : sidebar.size }}
        onKeyDown={(event) =>
          isCovered && event.key === 'Escape' && !event.defaultPrevented && showSidebar(false)
        }
      >
        <Sidebar
          navigation={navigation}
          filter={filter}
          storyId={storyId}
          problems={[...problems, ...catalog.problems]}
          searchField={searchField}
          onSelect={(id, byFolder) => {
            navigation.select(id);
            if (isCovered && !byFolder) showSidebar(false);
          }}
        >
          <ThemeButton />
          {isNarrow && (
            <button
              type="button"
              className="pk-button"
              aria-label="Close the story list"
              onClick={commands.toggleNav}
            >
              <Icon path={ICONS.close} />
            </button>
          )}
        </Sidebar>
        {!isNarrow && (
          <Splitter
            label="Resize the story list"
            edge="right"
            {...sidebar}
            onResize={(navSize) => store.choose({ navSize })}
          />
        )}
      </nav>
      {isCovered && <div className="wb-backdrop" aria-hidden="true" onClick={commands.toggleNav} />}
      {/* `inert` is set by hand, because React 18 and 19 spell the prop's value differently. */}
      <main className="wb-main" ref={(main) => void main?.toggleAttribute('inert', isCovered)}>
        {!sidebarOpen && <h1 className="wb-unseen">previewkit</h1>}
        <TopBar
          navigation={navigation}
          entry={entry}
          commands={commands}
          sidebarOpen={sidebarOpen}
          panelOpen={panelOpen}
        />
        <div className="wb-stage" ref={attachFrame} />
        <section
          className="wb-panels"
          aria-label="Addon panels"
          hidden={!panelOpen}
          style={{ height: panel.size }}
        >
          <Splitter
            label="Resize the panels"
            edge="top"
            {...panel}
            onResize={(bottomPanelHeight) => store.choose({ bottomPanelHeight })}
          />
          <StablePanels />
        </section>
      </main>
    </div>
  );
}
