import type { UserValue } from '../../../channel/events.ts';

const nameComponent = (type: UserValue): string =>
  typeof type === 'string' ? type : type?.displayName || type?.name || type?.render?.name || '';

/** A few words for a value that JSON cannot hold, such as `function onClick` or `element Icon`. */
export function nameValue(value: UserValue): string {
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object') return String(value);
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
