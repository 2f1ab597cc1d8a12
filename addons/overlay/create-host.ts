import { adoptStyles } from '../api/adopt-styles.ts';
import { stayUsable } from '../api/stay-usable.ts';
import { getRect, getZoom } from './geometry/client-rects.ts';
import type { Rect } from './geometry/shapes.ts';
import { isOwnUi, OWN_UI } from './is-own-ui.ts';
import { listenTo } from './listen-to.ts';
import { watchDialogs } from './watch-dialogs.ts';
import { type Root, watchRoots } from './watch-roots.ts';

// An important rule from inside a shadow root beats every rule of the page, important or not.
const HOST_CSS = `
:host {
  all: initial !important;
  display: block !important;
  position: fixed !important;
  inset: 0 !important;
  z-index: 2147483647 !important;
  direction: ltr !important;
  contain: strict !important;
  overflow: clip !important;
  pointer-events: none !important;
}
:host::before, :host::after, :host::backdrop { display: none !important; }
[data-layer] { position: absolute; inset: 0; }
@media print { :host { display: none !important; } }
`;

export interface Host {
  root: ShadowRoot;
  /** Makes the layers' pixels the viewport's, and returns the viewport without its scrollbars. */
  syncZoom(): Rect;
  remove(): void;
}

/** Dispatched on the shadow root after the host has risen above newer top-layer content. */
export const RAISED = 'raised';

const hasTopLayerContent = (root: Root) => !!root.querySelector('dialog[open], [popover]');

/** Returns the setter of a rule that depends on a number. The initial number needs no rule. */
function createRule(root: ShadowRoot, initial: number, toCss: (value: number) => string) {
  let current = initial;
  let remove: (() => void) | undefined;
  return (value: number) => {
    if (value === current) return;
    current = value;
    remove?.();
    remove = adoptStyles(root, toCss(value));
  };
}

/** Adds the one element that holds all overlays, and keeps it uppermost in the top layer. */
export function createHost(): Host {
  const element = document.createElement('previewkit-overlay');
  element.setAttribute(OWN_UI, 'overlay');
  element.setAttribute('popover', 'manual');
  const stopStayingUsable = stayUsable(element);
  const root = element.attachShadow({ mode: 'open' });
  adoptStyles(root, HOST_CSS);
  let frame: number | undefined;
  const setZoom = createRule(root, 1, (zoom) => `:host { zoom: ${1 / zoom} !important; }`);
  // A scrollbar or gutter on the left moves the host, but not the origin of client coordinates.
  const setLeft = createRule(root, 0, (left) => `:host [data-layer] { left: ${-left}px; }`);

  function raise() {
    // Beside the body, where selectors such as `body > :last-child` do not see it.
    if (!element.isConnected) document.documentElement?.append(element);
    if (!element.showPopover || !element.isConnected) return;
    // The top layer is in order of arrival, so the way to the top is to leave and come back.
    if (element.matches(':popover-open')) element.hidePopover();
    element.showPopover();
    root.dispatchEvent(new Event(RAISED));
  }

  function raiseBeforePaint() {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      raise();
    });
  }

  function onToggle(event: ToggleEvent) {
    if (event.newState === 'closed' && event.target === element) {
      // Some pages close every popover that they find. `raise` closes it too, but has reopened it
      // by the time that this microtask runs.
      queueMicrotask(() => {
        if (!element.matches(':popover-open') && element.isConnected) raise();
      });
    } else if (event.newState !== 'closed' && !isOwnUi(event.target as Node)) {
      raiseBeforePaint();
    }
  }

  raise();
  let started = false;
  const roots = watchRoots({
    onRoot(each) {
      // A component can open its dialog before we have heard of its shadow root.
      if (started && hasTopLayerContent(each)) raiseBeforePaint();
      const stopListening = listenTo(each, ['beforetoggle', 'fullscreenchange'], onToggle);
      const stopDialogs = watchDialogs(each, raiseBeforePaint);
      return () => {
        stopListening();
        stopDialogs();
      };
    },
    onChange() {
      if (!element.isConnected) raiseBeforePaint();
    },
  });
  started = true;

  return {
    root,
    syncZoom() {
      setZoom(getZoom(document.documentElement));
      const { top, right, bottom, left } = getRect(element);
      setLeft(left);
      return { top, right, bottom, left };
    },
    remove() {
      roots.stop();
      stopStayingUsable();
      if (frame !== undefined) cancelAnimationFrame(frame);
      element.remove();
    },
  };
}
