import { isPlainObject } from '../../stories/is-plain-object.ts';

/** There is none if the text is no JSON, or that of another kind of value. */
export function parseJsonObject(json: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return isPlainObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
