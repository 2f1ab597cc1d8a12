import { adoptStyles } from '../api/adopt-styles.ts';
import { getSharedState } from '../api/shared-state.ts';
import { createHost, type Host } from './create-host.ts';
import type { Rect } from './geometry/shapes.ts';

export interface LayerOptions {
  /** Becomes the layer's `data-layer` attribute. */
  name: string;
  /** A layer with a higher order is drawn above. @default 0 */
  order?: number;
  /** Styles for the layer's content. All layers share one shadow root. @default none */
  css?: string;
}

export interface Layer {
  /** Covers the viewport without its scrollbars, and lets the pointer through. */
  element: HTMLElement;
  root: ShadowRoot;
  /**
   * Call before drawing: keeps a pixel here a viewport pixel when the page's root is zoomed or has
   * a scrollbar on the left. Returns the viewport without its scrollbars.
   */
  syncZoom(): Rect;
  /** Removes the layer, and with the last layer the host. */
  release(): void;
}

/** @internal */
declare module '../api/shared-state.ts' {
  interface SharedStates {
    overlay: { host?: Host; layers: number };
  }
}

/** Gives a tool its own layer in the window's overlay host, which is created on first use. */
export function acquireLayer({ name, order = 0, css }: LayerOptions): Layer {
  const shared = getSharedState('overlay', () => ({ layers: 0 }));
  shared.host ??= createHost();
  shared.layers++;
  const { root, syncZoom, remove } = shared.host;
  const element = document.createElement('div');
  element.dataset.layer = name;
  element.style.zIndex = String(order);
  const removeStyles = css ? adoptStyles(root, css) : undefined;
  root.append(element);
  syncZoom();

  let released = false;
  return {
    element,
    root,
    syncZoom,
    release() {
      if (released) return;
      released = true;
      element.remove();
      removeStyles?.();
      shared.layers--;
      if (shared.layers > 0) return;
      shared.host = undefined;
      remove();
    },
  };
}
