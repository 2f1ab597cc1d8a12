import { toUnixLines } from '../../../../server/source/read-source.ts';

/** The text of the JSDoc comment that ends right before a position. */
export function readComment(code: string, position: number): string | undefined {
  const before = code.slice(0, position).trimEnd();
  const start = before.endsWith('*/') ? before.lastIndexOf('/**') : -1;
  const text = before.slice(start + 2, -2);
  if (start < 0 || text.includes('*/')) return undefined;
  return toUnixLines(text.replace(/^[ \t]*\* ?/gm, '')).trim() || undefined;
}
