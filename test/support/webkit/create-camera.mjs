import { PIXEL_BYTES } from './start-display.mjs';
import { waitFor } from './start-session.mjs';

const MAGENTA = Buffer.from([255, 0, 255]);
const BMP_FILE_HEADER_BYTES = 14;
const BMP_INFO_HEADER_BYTES = 40;

/** A BMP file holds pixels just as the display does, from the bottom row up. */
function toBmp(rows) {
  const header = Buffer.alloc(BMP_FILE_HEADER_BYTES + BMP_INFO_HEADER_BYTES);
  header.write('BM');
  header.writeUInt32LE(header.length + rows.length * rows[0].length, 2);
  header.writeUInt32LE(header.length, 10);
  const info = header.subarray(BMP_FILE_HEADER_BYTES);
  info.writeUInt32LE(info.length, 0);
  info.writeInt32LE(rows[0].length / PIXEL_BYTES, 4);
  info.writeInt32LE(rows.length, 8);
  info.writeUInt16LE(1, 12);
  info.writeUInt16LE(PIXEL_BYTES * 8, 14);
  return Buffer.concat([header, ...rows.toReversed()]);
}

/** Runs in the page. A pixel in its bottom right corner takes this colour. */
function paintCorner(color) {
  const id = 'previewkit-test-corner';
  const corner =
    document.getElementById(id) ??
    document.body.appendChild(Object.assign(document.createElement('div'), { id }));
  corner.style.cssText = `position: fixed; z-index: 9; right: 0; bottom: 0; width: 1px; height: 1px; background: ${color}`;
}

/**
 * Returns a function like Playwright's `screenshot`. WebKitGTK's own command can hang, so it reads
 * the display. That trails the page, so it first waits until a pixel painted just now has arrived.
 */
export async function createCamera({ display, evaluate }) {
  await evaluate(() => {
    document.documentElement.style.background = 'magenta';
  });
  const size = await evaluate(() => ({ width: innerWidth, height: innerHeight }));
  const origin = await waitFor('the page to show', () => {
    const rows = display.readRows();
    const y = rows.findIndex((row) => row.includes(MAGENTA));
    return y >= 0 && { x: Math.floor(rows[y].indexOf(MAGENTA) / PIXEL_BYTES), y };
  });
  const crop = (rows, { x, y, width, height }) =>
    rows
      .slice(origin.y + y, origin.y + y + height)
      .map((row) =>
        row.subarray((origin.x + x) * PIXEL_BYTES, (origin.x + x + width) * PIXEL_BYTES),
      );
  const corner = { x: size.width - 1, y: size.height - 1, width: 1, height: 1 };
  let blue = 0;

  return async function screenshot({ clip }) {
    blue = (blue + 1) % 255;
    await evaluate(paintCorner, `rgb(0 0 ${blue})`);
    await waitFor('the display', () => crop(display.readRows(), corner)[0][0] === blue);
    return toBmp(crop(display.readRows(), clip));
  };
}
