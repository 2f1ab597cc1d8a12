import { createHash } from 'node:crypto';

/** Hex digits that stand for some content: the start of its SHA-256, which has 64. */
export const hashText = (content: string | Buffer, length = 8): string =>
  createHash('sha256').update(content).digest('hex').slice(0, length);
