/**
 * An option of `scrollIntoView`. It is the browser's default, but a docs page moves for an element
 * inside a story only if it is given.
 */
export const WHOLE_PAGE = { container: 'all' };
