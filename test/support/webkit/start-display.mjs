import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const PIXEL_BYTES = 4;

/** Where the header of an XWD file has these numbers. A table of colours follows the header. */
const XWD = { headerBytes: 0, rowBytes: 48, colorCount: 76 };
const XWD_COLOR_BYTES = 12;

/** An X display that no one sees, and whose pixels can be read. */
export async function startDisplay(xvfb, { width, height }) {
  const dir = mkdtempSync(join(tmpdir(), 'previewkit-display-'));
  const screen = ['-screen', '0', `${width}x${height}x24`];
  const server = spawn(
    xvfb,
    ['-displayfd', '1', '-nolisten', 'tcp', '-nocursor', '-fbdir', dir, ...screen],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const exited = once(server, 'exit').then(() => rmSync(dir, { recursive: true, force: true }));
  const [number] = (await Promise.race([once(server.stdout, 'data'), exited])) ?? [];
  if (!number) throw new Error('Xvfb ended before it had opened a display.');

  return {
    name: `:${Number(number)}`,
    /** The rows of the screen from the top. A pixel is blue, green, red and a spare byte. */
    readRows() {
      const file = readFileSync(join(dir, 'Xvfb_screen0'));
      const read = (field) => file.readUInt32BE(XWD[field]);
      const pixels = file.subarray(read('headerBytes') + read('colorCount') * XWD_COLOR_BYTES);
      const rowBytes = read('rowBytes');
      return Array.from({ length: height }, (_, y) =>
        pixels.subarray(y * rowBytes, (y + 1) * rowBytes),
      );
    },
    stop() {
      server.kill();
      return exited;
    },
  };
}
