import type { Snapshot } from './types.ts';

/** A snapshot as plain data that any inspector can show, such as Storybook's own Actions panel. */
export function simplify(node: Snapshot): unknown {
  if (!node || typeof node !== 'object') return node;
  const { kind, name, text = '', size = 0, entries = [] } = node;
  if (kind === 'undefined') return undefined;
  if (kind === 'number') return +text;
  if (kind === 'bigint') return BigInt(text);
  if (kind === 'value' && name === 'Date') return new Date(text);
  const missing = size - (entries.length || text.length * +(kind === 'string'));
  const more = `… ${missing} more`;
  if (kind === 'string') return text + more;
  const pairs = entries.map((entry) => entry.map(simplify));
  if (missing) pairs.push(['…', more]);
  if (kind === 'map') return pairs;
  if (kind === 'array' || kind === 'set') return pairs.map((pair) => pair[1]);
  if (size || (kind === 'object' && !name)) {
    if (text) pairs.unshift([kind, text]);
    return Object.fromEntries(pairs);
  }
  return kind === 'function' ? `ƒ ${text}()` : text || `[${name ?? kind}]`;
}
