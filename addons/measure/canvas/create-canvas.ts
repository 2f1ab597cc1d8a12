import { computeIntersection, computeSize, type Rect } from '../../overlay/geometry/shapes.ts';

/** How far strokes and ticks reach past the points that they are drawn through. */
const BLEED = 16;

export interface Canvas {
  /**
   * Wipes the canvas, fits it to `area`, and lets `paint` draw in viewport pixels. If `paint`
   * returns the bounds of what it drew, the next wipe covers only those.
   */
  repaint(area: Rect, paint: (context: CanvasRenderingContext2D) => Rect | undefined): void;
  /** Whether this DOM can draw at all. happy-dom and jsdom cannot. */
  canDraw: boolean;
  remove(): void;
}

/**
 * A desynchronised canvas is not copied for each frame, which halves the cost of a move. Only
 * desktop Linux gets one. On other systems Chromium may draw it straight to the screen, where a
 * see-through canvas can flicker or turn black.
 */
const canDesynchronize = () =>
  /X11; (?!CrOS)/.test(navigator.userAgent) && !navigator.maxTouchPoints;

/** Adds a canvas with one of its pixels for each of the screen's. */
export function createCanvas(parent: HTMLElement): Canvas {
  const canvas = document.createElement('canvas');
  canvas.id = 'storybook-addon-measure';
  canvas.setAttribute('aria-hidden', 'true');
  parent.append(canvas);
  const context = canvas.getContext?.('2d', { desynchronized: canDesynchronize() });
  let fittedRatio: number | undefined;
  /** What has paint on it, in the canvas's own pixels. Unset, it may be anything. */
  let used: [x: number, y: number, width: number, height: number] | undefined;

  function resize(area: Rect, ratio: number) {
    const size = computeSize(area);
    const [width, height] = [Math.round(size.width * ratio), Math.round(size.height * ratio)];
    if (canvas.width === width && canvas.height === height && ratio === fittedRatio) return;
    Object.assign(canvas, { width, height });
    // Any other size would have the browser resample the picture.
    Object.assign(canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
    fittedRatio = ratio;
  }

  return {
    canDraw: !!context,
    repaint(area, paint) {
      if (!context) return;
      const ratio = devicePixelRatio;
      resize(area, ratio);
      context.resetTransform();
      context.clearRect(...(used ?? [0, 0, canvas.width, canvas.height]));
      used = undefined;
      context.save();
      try {
        context.setTransform(ratio, 0, 0, ratio, -area.left * ratio, -area.top * ratio);
        const drawn = paint(context);
        if (!drawn) return;
        const shown = computeIntersection(drawn, area) ?? { top: 0, right: 0, bottom: 0, left: 0 };
        const { width, height } = computeSize(shown);
        const [x, y] = [shown.left - area.left, shown.top - area.top];
        const toPixels = (length: number) => Math.ceil(length * ratio);
        used = [
          toPixels(x - BLEED),
          toPixels(y - BLEED),
          toPixels(width + 2 * BLEED),
          toPixels(height + 2 * BLEED),
        ];
      } finally {
        context.restore();
      }
    },
    remove() {
      // Frees the pixels now, rather than at the next garbage collection.
      Object.assign(canvas, { width: 0, height: 0 });
      canvas.remove();
    },
  };
}
