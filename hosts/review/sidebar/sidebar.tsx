import { type KeyboardEvent, useRef, useState } from 'react';
import { keepComposingKey } from '../../../addons/api/keyboard.ts';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import { Splitter } from '../../shell/splitter.tsx';
import { THEMES, type Theme } from '../../workbench/manager/layout-options.ts';
import { useReview } from '../model/context.ts';
import { IconButton } from '../parts/icon-button.tsx';
import { ICONS } from '../parts/icons.ts';
import { useKeys } from '../parts/use-keys.ts';
import { KeyList } from './key-list.tsx';
import { TREE_ID, Tree } from './tree.tsx';

interface Props {
  /** On a narrow screen, the list and the page take turns. */
  isNarrow: boolean;
  isShown: boolean;
  setShown(isShown: boolean): void;
}

const WIDTHS = { min: 240, max: 640 };
const THEME_NAMES = { auto: 'system', light: 'light', dark: 'dark' };

export function Sidebar({ isNarrow, isShown, setShown }: Props) {
  const { groups, query, setQuery, select, settings, updateSettings } = useReview();
  const { theme, sidebarWidth } = settings;
  const field = useRef<HTMLInputElement>(null);
  const [hasKeys, setHasKeys] = useState(false);
  const nextTheme = THEMES[(THEMES.indexOf(theme) + 1) % THEMES.length] as Theme;

  useKeys({
    '/'() {
      setShown(true);
      field.current?.focus();
      field.current?.select();
    },
    '?'() {
      setShown(true);
      setHasKeys(!hasKeys);
    },
    escape: hasKeys ? () => setHasKeys(false) : undefined,
  });

  function onKeyDown(event: KeyboardEvent) {
    if (keepComposingKey(event)) return;
    const goesToResult = event.key === 'Enter' || event.key === 'ArrowDown';
    if (!goesToResult && (event.key !== 'Escape' || query)) return;
    event.preventDefault();
    if (goesToResult && query) select(groups[0] && { group: groups[0].key });
    document.getElementById(TREE_ID)?.focus({ preventScroll: true });
  }

  return (
    <nav
      className="wb-sidebar rv-sidebar"
      aria-label="Changes"
      hidden={!isShown}
      style={isNarrow ? undefined : { width: sidebarWidth }}
    >
      <div className="wb-brand">
        <p className="rv-brand">
          <span className="wb-logo">
            <Icon path={ICONS.logo} />
          </span>
          previewkit <span>diff</span>
        </p>
        <IconButton
          label="Keys"
          shortcut="?"
          icon={ICONS.keys}
          aria-pressed={hasKeys}
          onClick={() => setHasKeys(!hasKeys)}
        />
        <IconButton
          label={`Theme: ${THEME_NAMES[theme]}. Switch to ${THEME_NAMES[nextTheme]}`}
          icon={ICONS[theme]}
          onClick={() => updateSettings({ theme: nextTheme })}
        />
        {isNarrow && (
          <IconButton label="Close the list" icon={ICONS.close} onClick={() => setShown(false)} />
        )}
      </div>
      <div className="wb-search">
        <Icon path={ICONS.search} />
        <input
          ref={field}
          type="search"
          className="pk-input"
          aria-label="Filter causes and stories"
          aria-keyshortcuts="/"
          placeholder="Filter causes and stories"
          spellCheck={false}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={onKeyDown}
        />
      </div>
      <p className="wb-status" role="status">
        {query.trim() && !groups.length && 'Nothing matches.'}
      </p>
      <Tree isShown={isShown} onPick={() => setShown(false)} />
      {hasKeys && <KeyList />}
      {!isNarrow && (
        <Splitter
          label="Resize the list"
          edge="right"
          size={sidebarWidth}
          {...WIDTHS}
          onResize={(size) => updateSettings({ sidebarWidth: size })}
        />
      )}
    </nav>
  );
}
