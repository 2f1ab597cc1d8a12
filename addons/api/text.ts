// Helpers for text. They run in a browser and on Node.

/** The first half of a character, such as an emoji, that takes two UTF-16 code units. */
const TRAILING_HALF = /[\ud800-\udbff]$/;

/** Each place inside a number that has a multiple of three digits after it. */
const THOUSANDS = /\B(?=(?:\d{3})+$)/g;

/** Cuts a longer text with an ellipsis, and never within a character. */
export const cutText = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(TRAILING_HALF, '')}…` : text;

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `fontSize` for `font-size`. */
export const toCamelCase = (text: string): string =>
  text.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** Puts a space in the place of each line break and the indent around it. */
export const joinLines = (text: string): string => text.replace(/\s*\n\s*/g, ' ');

/** Such as "99,900". Not `toLocaleString`, whose first call stops to load the locale's data. */
export const formatCount = (amount: number): string => String(amount).replace(THOUSANDS, ',');

/** Such as "1 file" or "1,200 files". */
export const count = (amount: number, one: string, many = `${one}s`): string =>
  `${formatCount(amount)} ${amount === 1 ? one : many}`;

export const countStories = (amount: number): string => count(amount, 'story', 'stories');

/** Spells each UTF-16 code unit as JavaScript and JSON do, such as `\u00e9`. */
export const toUnicodeEscapes = (text: string): string =>
  text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Whether code can have this as a name, or as a key without quotes. */
export const isIdentifier = (text: string): boolean =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);

/** The same, for code that must stay in ASCII. */
export const isAsciiIdentifier = (text: string): boolean => /^[a-z_$][\w$]*$/i.test(text);

/** A module's id or address, up to its `?`. */
export const withoutQuery = (id: string): string => id.replace(/\?.*/s, '');
