import { count } from '../../api/text.ts';
import type { SnapshotNode } from '../snapshot/types.ts';

const UNITS: Partial<Record<SnapshotNode['kind'], [one: string, many: string]>> = {
  string: ['character', 'characters'],
  array: ['item', 'items'],
  set: ['item', 'items'],
  map: ['entry', 'entries'],
};

/** Such as "99,900 items". */
export function formatAmount(amount: number, { kind }: SnapshotNode): string {
  const [one, many] = UNITS[kind] ?? ['property', 'properties'];
  return count(amount, one, many);
}

export const formatCalls = (amount: number): string => count(amount, 'call');

/** The local time of day, such as 14:03:59.120. */
export function formatTime(time: number): string {
  const date = new Date(time);
  const pad = (part: number, width = 2) => String(part).padStart(width, '0');
  return `${pad(date.getHours())}:${pad(date.getMinutes())}:${pad(date.getSeconds())}.${pad(date.getMilliseconds(), 3)}`;
}
