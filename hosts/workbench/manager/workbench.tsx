import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { useManagerState } from '../../../addons/api/manager/context.ts';
import { useManagerApi } from '../../../addons/api/manager/hooks.ts';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import { FORCE_REMOUNT } from '../../../channel/core-events.ts';
import type { Problem } from '../../../stories/protocol/catalog.ts';
import { Splitter } from '../../shell/splitter.tsx';
import { subscribeToResize } from '../../shell/subscribe-to-resize.ts';
import { usePanelRequests } from '../../shell/use-panel-requests.ts';
import { AddonStage } from './addon-stage.tsx';
import { useBrandTitle } from './brand/brand.tsx';
import { computePanes } from './compute-panes.ts';
import { getFilter, subscribeToFilter } from './filter/get-filter.ts';
import { ICONS } from './icons.ts';
import { getLayoutStore } from './layout.ts';
import type { Navigation } from './navigation.ts';
import { PanelArea } from './panel-area.tsx';
import { Sidebar } from './sidebar.tsx';
import { ThemeButton } from './theme-button.tsx';
import { TopBar } from './top-bar.tsx';
import { useSelectedPanel } from './use-selected-panel.ts';
import { type Commands, useShortcuts } from './use-shortcuts.ts';
import { useShownLayout } from './use-shown-layout.ts';
import { VariantsPlace } from './variants/variants-place.tsx';
import { toggleVariants } from './variants/variants-switch.ts';
import { Stage } from './zoom/stage.tsx';
import { useZoom } from './zoom/use-zoom.ts';

interface Props {
  navigation: Navigation;
  /** Puts the preview into its place. It must keep its identity. */
  attachFrame(stage: HTMLElement | null): void;
  /** Problems of the manager's own, beside those of the story files. */
  problems: Problem[];
}

export function Workbench({ navigation, attachFrame, problems }: Props) {
  const api = useManagerApi();
  const storyId = useManagerState('Workbench', (state) => state.storyId);
  const { catalog, tree } = useSyncExternalStore(navigation.state.subscribe, navigation.state.get);
  const filter = useSyncExternalStore(subscribeToFilter, () => getFilter(catalog));
  const entry = catalog.entries.get(storyId ?? '');
  const isDocs = entry?.type === 'docs';
  const store = getLayoutStore();
  // A docs page starts without the panels, but they can be opened: its stories log actions too.
  const [docsPanelOpen, setDocsPanelOpen] = useState(false);
  const layout = useShownLayout(tree, isDocs ? docsPanelOpen : undefined);
  const { singleStory, showPanel: panelOpen } = layout;
  const [drawerOpen, setDrawerOpen] = useState(layout.initialActive === 'sidebar');
  const zoom = useZoom(isDocs);
  const width = useSyncExternalStore(subscribeToResize, () => window.innerWidth);
  const height = useSyncExternalStore(subscribeToResize, () => window.innerHeight);
  const searchField = useRef<HTMLInputElement>(null);

  const { isNarrow, isTight, isPanelRight, sidebar, panel } = computePanes(layout, width, height);
  const isCovered = isNarrow && drawerOpen && !singleStory;
  const sidebarOpen = isNarrow ? isCovered : layout.showNav;
  const showPanels = (open: boolean) => (isDocs ? setDocsPanelOpen(open) : store.togglePanel(open));
  useSelectedPanel();
  const brand = useBrandTitle().text;
  const title = entry ? `${entry.title} – ${entry.name} · ${brand}` : brand;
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
    if (id && !singleStory) navigation.select(id);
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
    panelPosition: () => store.togglePanelPosition(),
    toolbar: () => store.toggleToolbar(),
    fullScreen() {
      setDocsPanelOpen(false);
      store.toggleFullscreen();
    },
    zoomIn: () => zoom.step(1),
    zoomPlus: () => zoom.step(1),
    zoomOut: () => zoom.step(-1),
    zoomReset: () => zoom.set(1),
    variants: () => toggleVariants(navigation),
    remount: () => storyId && api.emit(FORCE_REMOUNT, { storyId }),
  };
  useShortcuts(commands);
  usePanelRequests(() => showPanels(true));

  const shapes = [isNarrow && 'wb-narrow', isTight && 'wb-tight', isPanelRight && 'wb-right'];
  return (
    <div className={['pk-theme wb-app', ...shapes].filter(Boolean).join(' ')}>
      <nav
        className="wb-sidebar sidebar-container"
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
        <div className="wb-work">
          {!sidebarOpen && <h1 className="wb-unseen">{brand}</h1>}
          <TopBar
            {...{ navigation, entry, commands, sidebarOpen, panelOpen, isPanelRight, zoom }}
            extent={layout.showToolbar ? 'whole' : isNarrow && !singleStory ? 'bare' : 'none'}
          />
          <AddonStage>
            <Stage zoom={zoom.level} attachFrame={attachFrame}>
              <VariantsPlace navigation={navigation} zoom={zoom.level} />
            </Stage>
          </AddonStage>
        </div>
        <PanelArea isOpen={panelOpen} isRight={isPanelRight} size={panel} />
      </main>
    </div>
  );
}
