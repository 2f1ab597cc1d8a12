import { readField } from '../../addons/api/read-field.ts';

/** The component whose markup has an element. Svelte notes that only in development. */
export function nameComponent(element: Element): string | undefined {
  const file = readField(readField(readField(element, '__svelte_meta'), 'loc'), 'file');
  return /([^/\\.]+)\.svelte$/.exec(String(file).replace('.stories.svelte', ''))?.[1];
}
