import { isObject, readField } from '../../addons/api/read-field.ts';
import { NAMES_GLOBAL, type WrittenNames } from '../protocol/written-names.ts';

/** The name that a story file has for each of its components. */
export function readWrittenNames(importPath: unknown): Map<unknown, string> {
  const written = readField(readField(globalThis, NAMES_GLOBAL), String(importPath)) ?? {};
  const names = new Map<unknown, string>();
  for (const [name, read] of Object.entries(written as WrittenNames)) {
    try {
      const value = read();
      if (isObject(value) && !names.has(value)) names.set(value, name);
    } catch {
      // In the story, a local variable has that name.
    }
  }
  return names;
}
