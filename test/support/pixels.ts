import { commands } from 'vitest/browser';

export type Rgb = [red: number, green: number, blue: number];

/** Resolves once the next frame has been painted. */
export const nextPaint = () =>
  new Promise<void>((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Whether two colours differ by at most `tolerance` in each channel. */
const isNear = (a: Rgb, b: Rgb, tolerance = 8) =>
  a.every((value, index) => Math.abs(value - b[index]) <= tolerance);

/** Takes a screenshot of the test's viewport. Coordinates are viewport CSS pixels. */
export async function readPixels() {
  const frame = window.frameElement as HTMLElement;
  const { x, y, width, height } = frame.getBoundingClientRect();
  const base64 = await commands.capture({ x, y, width, height });
  const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const scale = image.width / innerWidth;
  const rgb = (index: number): Rgb => [data[index * 4], data[index * 4 + 1], data[index * 4 + 2]];

  return {
    /** The colour at a point. */
    at: (x: number, y: number) => rgb(Math.floor(y * scale) * image.width + Math.floor(x * scale)),
    /** The smallest box around every pixel of a colour, or `undefined` if there is none. */
    boundsOf(color: Rgb, tolerance?: number) {
      let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
      for (let index = 0; index < data.length / 4; index++) {
        if (!isNear(rgb(index), color, tolerance)) continue;
        const [x, y] = [index % image.width, Math.floor(index / image.width)];
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x + 1);
        bottom = Math.max(bottom, y + 1);
      }
      if (!right) return undefined;
      return {
        x: left / scale,
        y: top / scale,
        width: (right - left) / scale,
        height: (bottom - top) / scale,
      };
    },
  };
}
