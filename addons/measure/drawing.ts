import { once } from '../../logger/once.ts';
import { isElement } from '../overlay/is-kind.ts';
import type { DrawCallback } from './session/create-view.ts';
import { getInspector } from './session/inspector.ts';

/**
 * Adds the canvas, which stays until `destroy()`. Calling it again does nothing.
 * @example
 * init();
 * drawSelectedElement(button);
 */
export function init(): void {
  if (typeof document !== 'undefined') getInspector().hold(true);
}

/**
 * Wipes the canvas, and drops the pin.
 * @example
 * button.addEventListener('pointerleave', () => clear());
 */
export function clear(): void {
  getInspector().clear();
}

/**
 * Wipes the canvas and lets `callback` draw on it, in page coordinates. The canvas covers only the
 * viewport, so `callback` runs again after a scroll or resize. It gets no context in a DOM that
 * cannot draw.
 * @example
 * draw((context) => context?.strokeRect(10, 10, 200, 100));
 */
export function draw(callback: DrawCallback): void {
  if (typeof callback !== 'function') {
    once.warn('previewkit: draw() needs a function, which it calls with the canvas context.');
    return;
  }
  init();
  getInspector().choose({ drawing: callback });
  getInspector().paintNow();
}

/**
 * Fits the canvas to the viewport and pixel ratio now. It also does so by itself.
 * @example
 * document.documentElement.style.zoom = '2';
 * rescale();
 */
export function rescale(): void {
  getInspector().paintNow();
}

/**
 * Wipes the canvas, and removes it unless measuring is switched on.
 * @example
 * afterEach(() => destroy());
 */
export function destroy(): void {
  clear();
  getInspector().hold(false);
}

/**
 * Draws an element's box model, and follows it until `clear()`. Given nothing, it clears.
 * @example
 * drawSelectedElement(document.querySelector('.card'));
 */
export function drawSelectedElement(element: Element | null | undefined): void {
  if (element != null && !isElement(element)) {
    once.warn('previewkit: drawSelectedElement() needs an element, so nothing is drawn.');
  }
  init();
  getInspector().choose(isElement(element) ? { element } : {});
  getInspector().paintNow();
}
