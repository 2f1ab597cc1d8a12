import { useSyncExternalStore } from 'react';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import type { IndexEntry } from '../../../stories/protocol/catalog.ts';
import { Toolbar } from '../../shell/toolbar.tsx';
import { GlobalMenus } from './global-menus.tsx';
import { ICONS } from './icons.ts';
import { LeftOutNote } from './left-out-note.tsx';
import type { Navigation } from './navigation.ts';
import { ShortcutButton } from './shortcut-button.tsx';
import { splitTitle } from './story-tree.ts';
import type { Commands } from './use-shortcuts.ts';

interface Props {
  navigation: Navigation;
  entry: IndexEntry | undefined;
  commands: Commands;
  sidebarOpen: boolean;
  panelOpen: boolean;
}

export function TopBar({ navigation, entry, commands, sidebarOpen, panelOpen }: Props) {
  const { values } = navigation.address;
  const { query, leftOut } = useSyncExternalStore(values.subscribe, values.get);
  const button = (name: keyof Commands, icon: string) => ({ name, icon, commands });
  return (
    <div className="wb-bar">
      <ShortcutButton
        {...button('toggleNav', ICONS.sidebar)}
        id="wb-toggle"
        aria-expanded={sidebarOpen}
      />
      <ShortcutButton
        {...button('prevStory', ICONS.previous)}
        aria-disabled={!navigation.findNeighbour(-1)}
      />
      <ShortcutButton
        {...button('nextStory', ICONS.next)}
        aria-disabled={!navigation.findNeighbour(1)}
      />
      <h2 className="wb-place" aria-live="polite">
        {entry && <span>{splitTitle(entry.title).join(' / ')} /</span>}{' '}
        <b>{entry?.name ?? 'No story'}</b>
      </h2>
      <LeftOutNote names={leftOut} />
      <div className="wb-tools">
        <GlobalMenus />
        <Toolbar />
      </div>
      <ShortcutButton {...button('remount', ICONS.remount)} />
      <a
        className="pk-button wb-wide-only"
        href={navigation.getPreviewUrl(entry, query)}
        target="_blank"
        rel="noreferrer"
        aria-label="Open the story alone"
        title="Open the story alone"
      >
        <Icon path={ICONS.open} />
      </a>
      <ShortcutButton {...button('togglePanel', ICONS.panel)} aria-expanded={panelOpen} />
    </div>
  );
}
