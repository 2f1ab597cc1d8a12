/**
 * A random id, to tell things apart and not to keep them secret. `crypto.randomUUID` is missing on
 * plain-HTTP pages, and one line is not worth a dependency such as nanoid.
 */
export const createId = (): string => Math.random().toString(36).slice(2);
