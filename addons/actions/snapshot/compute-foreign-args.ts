/** The most arguments that a call from Storybook's own tools is taken to have. */
const MAX_FOREIGN_ARGS = 10;

/**
 * The arguments in an event of Storybook's own `action()` or `fn()`. Those send a lone array just
 * as they send several arguments, so a short array is taken for a list of arguments.
 */
export function computeForeignArgs(args: unknown): unknown[] {
  if (args === undefined) return [];
  try {
    if (Array.isArray(args) && args.length <= MAX_FOREIGN_ARGS) return Array.from(args);
  } catch {
    // The snapshot gives an unreadable value its placeholder.
  }
  return [args];
}
