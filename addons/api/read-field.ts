/** An object or a function, of whose properties nothing is known. */
export type Fields = Record<PropertyKey, unknown>;

/** Whether a value can have properties of its own: an object or a function. */
export const isObject = (value: unknown): value is Fields => Object(value) === value;

/** `holder?.[key]`, for a holder that may be anything. */
export const readField = (holder: unknown, key: PropertyKey): unknown =>
  (holder as Fields | null | undefined)?.[key];
