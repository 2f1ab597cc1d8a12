import type { SnapshotNode } from '../snapshot/types.ts';

const UNITS: Partial<Record<SnapshotNode['kind'], [one: string, many: string]>> = {
  string: ['character', 'characters'],
  array: ['item', 'items'],
  set: ['item', 'items'],
  map: ['entry', 'entries'],
};

/** The first half of a character, such as an emoji, that takes two UTF-16 code units. */
const TRAILING_HALF = /[\ud800-\udbff]$/;

/** Cuts a longer text with an ellipsis, and never within a character. */
export const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(TRAILING_HALF, '')}…` : text;

/** Each place inside a number that has a multiple of three digits after it. */
const THOUSANDS = /\B(?=(?:\d{3})+$)/g;

/** Such as "99,900". Not `toLocaleString`, whose first call stops to load the locale's data. */
export const formatCount = (count: number): string => String(count).replace(THOUSANDS, ',');

/** Such as "99,900 items". */
export function formatAmount(count: number, { kind }: SnapshotNode): string {
  const [one, many] = UNITS[kind] ?? ['property', 'properties'];
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export const formatCalls = (count: number): string =>
  `${formatCount(count)} ${count === 1 ? 'call' : 'calls'}`;

/** The local time of day, such as 14:03:59.120. */
export function formatTime(time: number): string {
  const date = new Date(time);
  const pad = (part: number, width = 2) => String(part).padStart(width, '0');
  return `${pad(date.getHours())}:${pad(date.getMinutes())}:${pad(date.getSeconds())}.${pad(date.getMilliseconds(), 3)}`;
}
