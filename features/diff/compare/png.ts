import { crc32, deflateSync, inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import type { Both } from '../take.ts';

// pngjs goes through a picture several times, pixel by pixel. These two cases need far less.

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
/** The end of a header: 8 bits, the kind of colour, and no interlacing. */
const FORMATS = { rgb: Buffer.of(8, 2, 0, 0, 0), palette: Buffer.of(8, 3, 0, 0, 0) };
/** The first byte of a row that is stored as its difference from the row above. */
const FILTER_UP = 2;

export interface Bitmap {
  width: number;
  height: number;
  bytesPerPixel: number;
  getRow(y: number): Buffer;
}

function listChunks(png: Buffer, type: string): Buffer[] {
  const found: Buffer[] = [];
  // Each has its length, its type, its data and a checksum.
  for (let at = SIGNATURE.length; at < png.length; at += png.readUInt32BE(at) + 12) {
    if (png.toString('latin1', at + 4, at + 8) === type)
      found.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  return found;
}

/** There is none unless the picture is stored as Chromium does it when it is asked for speed. */
function readScreenshot(png: Buffer): Bitmap | undefined {
  const [header] = listChunks(png, 'IHDR');
  if (!header?.subarray(8).equals(FORMATS.rgb)) return undefined;
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const stride = width * 3 + 1;
  const chunkSize = Math.max(stride * height + 1, 64);
  const rows = inflateSync(Buffer.concat(listChunks(png, 'IDAT')), { chunkSize });
  for (let start = 0; start < rows.length; start += stride) {
    if (rows[start] !== FILTER_UP) return undefined;
    for (let at = start + 1; start && at < start + stride; at++)
      rows[at] = (rows[at] as number) + (rows[at - stride] as number);
  }
  const getRow = (y: number) => rows.subarray(y * stride + 1, (y + 1) * stride);
  return { width, height, bytesPerPixel: 3, getRow };
}

function readAny(png: Buffer): Bitmap {
  const { width, height, data } = PNG.sync.read(png);
  const getRow = (y: number) => data.subarray(y * width * 4, (y + 1) * width * 4);
  return { width, height, bytesPerPixel: 4, getRow };
}

/** The pixels of two pictures, with as many bytes for each in both. */
export function readPictures(pngs: Both<Buffer>): Both<Bitmap> {
  const [base, head] = [readScreenshot(pngs.base), readScreenshot(pngs.head)];
  return base && head ? { base, head } : { base: readAny(pngs.base), head: readAny(pngs.head) };
}

function toBytes(number: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(number);
  return bytes;
}

function toChunk(type: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([toBytes(body.length - type.length), body, toBytes(crc32(body))]);
}

/** A picture that has a colour where the mask has a 1, and is transparent where it has a 0. */
export function writeMask(mask: Uint8Array, width: number, colour: number[]): Buffer {
  const height = mask.length / width;
  const rows = Buffer.alloc((width + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(mask.subarray(y * width, (y + 1) * width), y * (width + 1) + 1);
  return Buffer.concat([
    SIGNATURE,
    toChunk('IHDR', toBytes(width), toBytes(height), FORMATS.palette),
    toChunk('PLTE', Buffer.of(0, 0, 0, ...colour)),
    toChunk('tRNS', Buffer.of(0)),
    toChunk('IDAT', deflateSync(rows, { level: 1 })),
    toChunk('IEND'),
  ]);
}
