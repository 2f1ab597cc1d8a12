import { readField } from '../../../addons/api/read-field.ts';
import { capitalise } from '../../../addons/api/text.ts';
import type { Declaration, Item, ListName, Manifest } from './types.ts';

export const isManifest = (value: unknown): value is Manifest =>
  ['modules', 'tags'].some((key) => Array.isArray(readField(value, key)));

/** Projects edit their manifests, and leave holes in the lists. */
export const readList = <Entry>(list: Entry[] | undefined): Entry[] =>
  Array.isArray(list) ? list.filter(Boolean) : [];

export const listItems = (element: Declaration, list: ListName): Item[] =>
  readList(element[list]).filter(({ name }) => typeof name === 'string');

export function getTypeText({ type }: Pick<Item, 'type'>): string | undefined {
  const text = typeof type === 'string' ? type : type?.text;
  return typeof text === 'string' ? text : undefined;
}

/** The name of the arg that logs an event: `onValueChange` for `value-change`. */
export function nameHandler(event: string): string {
  const words = event.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{L}+|\d+/gu) ?? [];
  return `on${words.map((word) => capitalise(word.toLowerCase())).join('')}`;
}
