import { useSyncExternalStore } from 'react';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import type { IndexEntry } from '../../../stories/protocol/catalog.ts';
import { Toolbar } from '../../shell/toolbar.tsx';
import { GlobalMenus } from './global-menus.tsx';
import { useHiddenTools } from './hidden-tools.ts';
import { ICONS } from './icons.ts';
import { LeftOutNote } from './left-out-note.tsx';
import type { Navigation } from './navigation.ts';
import { ShortcutButton } from './shortcut-button.tsx';
import { splitTitle } from './story-tree.ts';
import { useLayout } from './use-layout.ts';
import type { Commands } from './use-shortcuts.ts';
import { canVary, useHasVariants } from './variants/variants-switch.ts';
import type { Zoom } from './zoom/use-zoom.ts';
import { ZoomMenu } from './zoom/zoom-menu.tsx';

interface Props {
  navigation: Navigation;
  entry: IndexEntry | undefined;
  commands: Commands;
  sidebarOpen: boolean;
  panelOpen: boolean;
  isPanelRight: boolean;
  /** `bare` is only the way to the story list. */
  extent: 'whole' | 'bare' | 'none';
  zoom: Zoom;
}

export function TopBar(props: Props) {
  const { navigation, entry, commands, sidebarOpen, panelOpen, isPanelRight, extent, zoom } = props;
  const { singleStory, showNav, showPanel } = useLayout();
  const isHidden = useHiddenTools();
  const { values } = navigation.address;
  const { query, leftOut } = useSyncExternalStore(values.subscribe, values.get);
  const hasVariants = useHasVariants(navigation);
  const button = (name: keyof Commands, icon: string) => ({ name, icon, onClick: commands[name] });
  return (
    <div
      className={`wb-bar sb-bar${extent === 'bare' ? ' wb-bare' : ''}`}
      hidden={extent === 'none'}
    >
      <ShortcutButton
        {...button('toggleNav', ICONS.sidebar)}
        id="wb-toggle"
        hidden={singleStory || isHidden('menu')}
        aria-expanded={sidebarOpen}
      />
      <ShortcutButton
        {...button('prevStory', ICONS.previous)}
        hidden={singleStory}
        aria-disabled={!navigation.findNeighbour(-1)}
      />
      <ShortcutButton
        {...button('nextStory', ICONS.next)}
        hidden={singleStory}
        aria-disabled={!navigation.findNeighbour(1)}
      />
      <h2 className="wb-place" aria-live="polite" data-unseen={isHidden('title') || undefined}>
        {entry && <span>{splitTitle(entry.title).join(' / ')} /</span>}{' '}
        <b>{entry?.name ?? 'No story'}</b>
      </h2>
      <LeftOutNote names={leftOut} />
      <div className="wb-tools">
        <GlobalMenus hidden={isHidden('toolbar')} />
        <Toolbar isHidden={isHidden} />
      </div>
      <ShortcutButton
        {...button('variants', ICONS.variants)}
        id="wb-variants-toggle"
        hidden={isHidden('variants') || !canVary(navigation)}
        aria-pressed={hasVariants}
      />
      {entry?.type !== 'docs' && !isHidden('zoom') && <ZoomMenu zoom={zoom} />}
      <ShortcutButton {...button('remount', ICONS.remount)} hidden={isHidden('remount')} />
      <a
        className="pk-button wb-wide-only"
        href={navigation.getPreviewUrl(entry, query)}
        hidden={isHidden('eject')}
        target="_blank"
        rel="noreferrer"
        aria-label="Open the story alone"
        title="Open the story alone"
      >
        <Icon path={ICONS.open} />
      </a>
      <ShortcutButton
        {...button('fullScreen', ICONS.fullScreen)}
        className="wb-wide-only"
        hidden={isHidden('fullscreen')}
        aria-pressed={!showNav && !showPanel}
      />
      <ShortcutButton
        {...button('togglePanel', isPanelRight ? ICONS.panelRight : ICONS.panel)}
        hidden={isHidden('addons')}
        aria-expanded={panelOpen}
      />
    </div>
  );
}
