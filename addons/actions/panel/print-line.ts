import { formatKey } from '../format/compute-preview.ts';
import type { LiveLink } from '../log/live-link.ts';
import { isNode } from '../snapshot/nodes.ts';
import { restore } from '../snapshot/restore.ts';
import { getLineValue, type Line } from './lines.ts';

/** Prints the value of a line in the console, and resolves with what to tell the user. */
export async function printLine(line: Line, link: LiveLink): Promise<string> {
  const { id, name, record } = line.row;
  const isCall = line.type === 'call';
  const value = isCall ? record.args : getLineValue(line);
  if (value === undefined) return '';
  const label = line.type === 'entry' ? `${name} › ${formatKey(line.name)}` : name;
  const ref = isNode(value) && value.kind !== 'getter' ? value.ref : undefined;
  if (id !== undefined && ref !== undefined && (await link.print({ id, ref }, label))?.held) {
    return 'Sent the live value to the console';
  }
  const copy = restore(value);
  console.log('%s', label, ...(isCall && Array.isArray(copy) ? copy : [copy]));
  return ref === undefined
    ? 'Sent to the console'
    : 'The live value is gone, so the logged copy was sent';
}
