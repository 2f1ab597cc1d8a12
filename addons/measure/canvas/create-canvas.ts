import { computeSize, type Rect } from '../../overlay/geometry/shapes.ts';

export interface Canvas {
  /** Wipes the canvas, fits it to `area`, and lets `paint` draw in viewport pixels. */
  repaint(area: Rect, paint: (context: CanvasRenderingContext2D) => void): void;
  /** Whether this DOM can draw at all. happy-dom and jsdom cannot. */
  canDraw: boolean;
  remove(): void;
}

/** Adds a canvas with one of its pixels for each of the screen's. */
export function createCanvas(parent: HTMLElement): Canvas {
  const canvas = document.createElement('canvas');
  canvas.id = 'storybook-addon-measure';
  canvas.setAttribute('aria-hidden', 'true');
  parent.append(canvas);
  const context = canvas.getContext?.('2d');
  let fittedRatio: number | undefined;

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
      context.clearRect(0, 0, canvas.width, canvas.height);
      context.save();
      try {
        context.setTransform(ratio, 0, 0, ratio, -area.left * ratio, -area.top * ratio);
        paint(context);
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

/** Calls back after each change of the pixel ratio, as when the window moves to another screen. */
export function watchPixelRatio(onChange: () => void): () => void {
  let query: MediaQueryList | undefined;
  const stop = () => query?.removeEventListener('change', handle);
  const start = () => {
    query = window.matchMedia?.(`(resolution: ${devicePixelRatio}dppx)`);
    query?.addEventListener('change', handle);
  };
  function handle() {
    stop();
    start();
    onChange();
  }
  start();
  return stop;
}
