import { isObject, readField } from '../../../addons/api/read-field.ts';

/** The `toolbar.items` of one of the project's `globalTypes`, as they are written. */
export function readToolbarItems(globalType: unknown): unknown[] {
  const items = readField(readField(globalType, 'toolbar'), 'items');
  return Array.isArray(items) ? items : [];
}

export const listToolbarValues = (globalType: unknown): unknown[] =>
  readToolbarItems(globalType).map((item) => (isObject(item) ? item.value : item));
