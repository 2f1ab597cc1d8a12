import type { Lineage } from './get-lineage.ts';
import { isSvelteState } from './libraries/svelte.ts';
import { Placeholder } from './placeholder.ts';
import { getDescriptor, isNative } from './reflect.ts';

/** A property as the user's code would see it, or a placeholder where their getter would run. */
export function readProperty(value: object, { owners, base }: Lineage, key: PropertyKey): unknown {
  for (const owner of owners) {
    const descriptor = getDescriptor(owner, key);
    if (!descriptor) continue;
    const { get } = descriptor;
    if (!get) return descriptor.value;
    const run = () => get.call(value);
    return isNative(get) || isSvelteState(get) ? run() : new Placeholder('getter', run);
  }
  return key in base ? Reflect.get(base, key, value) : new Placeholder('empty');
}
