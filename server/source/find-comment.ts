import type { ParsedModule } from './parse-module.ts';
import { toUnixLines } from './read-source.ts';
import type { Node } from './syntax.ts';

/** Enough for the text between two statements, which holds no string. */
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;

/** The text of the JSDoc comment above the statement that holds `node`. */
export function findComment({ body, code }: ParsedModule, node: Node | undefined) {
  const index = node ? body.findIndex(({ end }) => end >= node.end) : -1;
  const statement = body[index];
  const above = statement ? code.slice(body[index - 1]?.end, statement.start) : '';
  const comment = above.match(COMMENT)?.findLast((each) => each.startsWith('/**'));
  const text = comment?.slice(2, -2).replace(/^[ \t]*\* ?/gm, '');
  return toUnixLines(text ?? '').trim() || undefined;
}

/** The text of the JSDoc comment that ends right before a position. */
export function readCommentBefore(code: string, position: number): string | undefined {
  const before = code.slice(0, position).trimEnd();
  const start = before.endsWith('*/') ? before.lastIndexOf('/**') : -1;
  const text = before.slice(start + 2, -2);
  if (start < 0 || text.includes('*/')) return undefined;
  return toUnixLines(text.replace(/^[ \t]*\* ?/gm, '')).trim() || undefined;
}
