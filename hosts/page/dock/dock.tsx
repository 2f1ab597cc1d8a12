import { useEffect, useRef, useSyncExternalStore } from 'react';
import { useManagerState } from '../../../addons/api/manager/context.ts';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import { computeSize } from '../../shell/compute-size.ts';
import { Panels } from '../../shell/panels.tsx';
import { isBoolean, isSize, type SettingsFormat } from '../../shell/settings.ts';
import { Splitter } from '../../shell/splitter.tsx';
import { subscribeToResize } from '../../shell/subscribe-to-resize.ts';
import { Toolbar } from '../../shell/toolbar.tsx';
import { useSettings } from '../../shell/use-settings.ts';

const SETTINGS: SettingsFormat<{ open: boolean; height: number }> = {
  key: 'previewkit.dock',
  version: 1,
  defaults: { open: true, height: 240 },
  guards: { open: isBoolean, height: isSize },
};

const MIN_HEIGHT = 96;
/** How much of the page always stays in view. */
const MIN_PAGE_HEIGHT = 48;

function TotalBadge() {
  const total = useManagerState('Dock', ({ badges }) =>
    [...badges.values()].reduce((a, b) => a + b, 0),
  );
  return total ? <span className="pk-badge">{total}</span> : null;
}

/** The panels and tools along the bottom of the page, or the small button that brings them back. */
export function Dock() {
  const [{ open, height }, update] = useSettings(SETTINGS);
  const windowHeight = useSyncExternalStore(subscribeToResize, () => window.innerHeight);
  const pane = computeSize(height, MIN_HEIGHT, windowHeight - MIN_PAGE_HEIGHT);
  const toggleButton = useRef<HTMLButtonElement>(null);
  const wasToggled = useRef(false);
  const toggle = () => {
    wasToggled.current = true;
    update({ open: !open });
  };
  // The button that was pressed is gone, so the one that undoes it takes the focus.
  useEffect(() => {
    if (wasToggled.current) toggleButton.current?.focus({ preventScroll: true });
    wasToggled.current = false;
  });
  return (
    <aside className="pk-theme" aria-label="previewkit">
      <div className="pk-dock" hidden={!open} style={{ height: pane.size }}>
        <Splitter
          label="Resize the dock"
          edge="top"
          {...pane}
          onResize={(next) => update({ height: next })}
        />
        <Panels>
          <Toolbar />
          <button
            ref={open ? toggleButton : null}
            type="button"
            className="pk-button"
            aria-label="Collapse the dock"
            title="Collapse the dock"
            aria-expanded
            onClick={toggle}
          >
            <Icon path="m4 6.5 4 4 4-4" />
          </button>
        </Panels>
      </div>
      {!open && (
        <button
          ref={toggleButton}
          type="button"
          className="pk-button pk-launcher"
          title="Open the dock"
          aria-expanded={false}
          onClick={toggle}
        >
          <Icon path="m4 9.5 4-4 4 4" />
          previewkit <TotalBadge />
        </button>
      )}
    </aside>
  );
}
