/** An escape, a string or a comment, in which no character has its usual meaning. */
export const LITERAL = String.raw`\\[^]|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|/\*[^]*?\*/`;

const TOKEN = new RegExp(`${LITERAL}|[^]`, 'g');

/** Splits a value or a selector at each comma or space that is outside all brackets. */
export function split(text: string, at: ',' | ' '): string[] {
  const parts: string[] = [];
  let [part, depth] = ['', 0];
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    if (depth === 0 && (at === ',' ? token === at : !token.trim())) {
      parts.push(part);
      part = '';
    } else if (!token.startsWith('/*')) part += token;
  }
  return [...parts, part].map((each) => each.trim()).filter(Boolean);
}

/** The index of the bracket that closes the one at `open`, or else the end of the text. */
export function findClosing(text: string, open: number): number {
  let depth = 0;
  for (const { 0: token, index } of text.slice(open).matchAll(TOKEN)) {
    if (token === '(' || token === '[') depth++;
    else if ((token === ')' || token === ']') && --depth === 0) return open + index;
  }
  return text.length;
}

/** Puts `parent` in the place of each `&` of a selector. */
export const replaceNesting = (selector: string, parent: string): string =>
  selector.replace(TOKEN, (token) => (token === '&' ? parent : token));
