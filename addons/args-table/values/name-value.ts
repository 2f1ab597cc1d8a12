import { isObject, readField } from '../../api/read-field.ts';

const nameComponent = (type: unknown) =>
  typeof type === 'string'
    ? type
    : readField(type, 'displayName') ||
      readField(type, 'name') ||
      readField(readField(type, 'render'), 'name') ||
      '';

/** A few words for a value that JSON cannot hold, such as `function onClick` or `element Icon`. */
export function nameValue(value: unknown): string {
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value)) return String(value);
  try {
    if (!value.$$typeof) return value.constructor?.name || 'Object';
    const isElement = 'props' in value;
    const name = nameComponent(isElement ? value.type : value);
    return `${isElement ? 'element' : 'component'} ${name}`.trim();
  } catch {
    // A revoked proxy, or the window of another origin.
    return 'Object';
  }
}
