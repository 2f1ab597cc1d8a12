import { countCut, getText, isNode } from '../snapshot/nodes.ts';
import type { Snapshot, SnapshotNode } from '../snapshot/types.ts';
import { computePreview, joinTokens } from './compute-preview.ts';
import { formatAmount } from './words.ts';

const formatCut = (node: SnapshotNode) => `/* ${formatAmount(countCut(node), node)} cut */`;

function formatNested(value: Snapshot, indent: string): string {
  if (!isNode(value)) return JSON.stringify(value);
  const { kind, name, text, entries = [] } = value;
  if (kind === 'string')
    return JSON.stringify(text) + (countCut(value) ? ` ${formatCut(value)}` : '');
  if (kind === 'value' && name !== 'RegExp') return `${name}(${JSON.stringify(text)})`;
  if (kind === 'value') return text ?? '';
  if (kind === 'node' && !value.size) return text ?? '';
  if (!value.size) return joinTokens(computePreview(value));
  const inner = `${indent}  `;
  const lines = entries.map(([key, each]) => {
    const item = formatNested(each, inner);
    if (kind === 'array' || kind === 'set') return inner + item;
    return inner + formatNested(key, inner) + (kind === 'map' ? ' => ' : ': ') + item;
  });
  if (countCut(value)) lines.push(inner + formatCut(value));
  const title = kind === 'react' ? `<${text} />` : (text ?? name);
  const [open, close] = kind === 'array' ? ['[', ']'] : ['{', '}'];
  return `${title ? `${title} ` : ''}${open}\n${lines.join(',\n')}\n${indent}${close}`;
}

/** A value as text for the clipboard: a string as it is, and JSON data as JSON. */
export function formatValue(value: Snapshot): string {
  if (isNode(value) && value.kind === 'value') return value.text ?? '';
  const text = getText(value);
  if (text === undefined) return formatNested(value, '');
  return isNode(value) && countCut(value) ? `${text} ${formatCut(value)}` : text;
}
