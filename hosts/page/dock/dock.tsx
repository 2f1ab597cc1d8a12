import {
  type Ref,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { flushSync } from 'react-dom';
import { useManagerState } from '../../../addons/api/manager/context.ts';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import { computeSize } from '../../shell/compute-size.ts';
import { Panels } from '../../shell/panels.tsx';
import { Splitter } from '../../shell/splitter.tsx';
import { subscribeToResize } from '../../shell/subscribe-to-resize.ts';
import { Toolbar } from '../../shell/toolbar.tsx';
import { usePanelRequests } from '../../shell/use-panel-requests.ts';
import { useSettings } from '../../shell/use-settings.ts';
import { DockButton, ICONS } from './dock-button.tsx';
import { DOCK_SETTINGS } from './dock-settings.ts';

const SIDES = {
  bottom: {
    dimension: 'height',
    minSize: 96,
    getRoom: () => window.innerHeight,
    edge: 'top',
    other: 'right',
    icons: { move: ICONS.atRight, collapse: ICONS.down, open: ICONS.up },
  },
  right: {
    dimension: 'width',
    minSize: 300,
    getRoom: () => window.innerWidth,
    edge: 'left',
    other: 'bottom',
    icons: { move: ICONS.atBottom, collapse: ICONS.right, open: ICONS.left },
  },
} as const;

/** How much of the page always stays in view. */
const MIN_PAGE_SIZE = 48;

export interface DockHandle {
  /** Opens the dock, if it is collapsed. */
  expand(): void;
  popOut(): void;
}

interface Props {
  handle: Ref<DockHandle>;
  /** Returns whether the browser allowed the window. */
  onPopOut(): boolean;
}

function TotalBadge() {
  const total = useManagerState('Dock', ({ badges }) =>
    [...badges.values()].reduce((a, b) => a + b, 0),
  );
  return total ? <span className="pk-badge">{total}</span> : null;
}

/** The panels and tools along an edge of the page, or the small button that brings them back. */
export function Dock({ handle, onPopOut }: Props) {
  const [settings, update] = useSettings(DOCK_SETTINGS);
  const { open, side } = settings;
  const { dimension, minSize, getRoom, edge, other, icons } = SIDES[side];
  const room = useSyncExternalStore(subscribeToResize, getRoom);
  const pane = computeSize(settings[dimension], minSize, room - MIN_PAGE_SIZE);
  usePanelRequests(() => update({ open: true }));
  const [isBlocked, setBlocked] = useState(false);
  const popOut = () => setBlocked(!onPopOut());
  useImperativeHandle(handle, () => ({
    expand: () => flushSync(() => open || update({ open: true })),
    popOut,
  }));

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
      {/* It takes the focus of a click between its controls, so that the next key is not the page's. */}
      <div
        className="pk-dock"
        data-side={side}
        tabIndex={-1}
        hidden={!open}
        style={{ [dimension]: pane.size }}
      >
        <Splitter
          label="Resize the dock"
          edge={edge}
          {...pane}
          onResize={(size) => update({ [dimension]: size })}
        />
        {isBlocked && (
          <div className="pk-notice">
            <p role="alert">
              <strong>The browser blocked the dock’s window.</strong> Allow pop-ups for this site in
              the address bar, then try again.
              {window !== top && ' A sandboxed frame needs “allow-popups” and “allow-same-origin”.'}
            </p>
            <DockButton label="Dismiss" icon={ICONS.dismiss} onClick={() => setBlocked(false)} />
          </div>
        )}
        <Panels>
          <Toolbar />
          <DockButton
            label={`Move the dock to the ${other}`}
            icon={icons.move}
            onClick={() => update({ side: other })}
          />
          <DockButton label="Pop out into a window" icon={ICONS.popOut} onClick={popOut} />
          <DockButton
            buttonRef={open ? toggleButton : undefined}
            label="Collapse the dock"
            icon={icons.collapse}
            expanded
            onClick={toggle}
          />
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
          <Icon path={icons.open} />
          previewkit <TotalBadge />
        </button>
      )}
    </aside>
  );
}
