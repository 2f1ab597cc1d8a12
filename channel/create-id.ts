/** A random id. `crypto.randomUUID` is missing on plain-HTTP pages, so it is not used. */
export const createId = (): string => Math.random().toString(36).slice(2);
