// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with one.
const COLOR_CODES = /\u001b\[[\d;]*m/g;

/** Matchers colour their messages for a terminal, also in a browser. */
export const stripColors = (text: string): string => text.replace(COLOR_CODES, '');
