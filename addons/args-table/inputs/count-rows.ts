const TALLEST = 12;

/** The height of a text area in lines, for browsers that lack `field-sizing`. */
export const countRows = (text: string): number => text.split('\n', TALLEST).length;
