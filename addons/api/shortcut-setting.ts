/** A key such as `'k'`, a combination such as `'alt+k'` or `['alt', 'K']`, or `false` for off. */
export type ShortcutSetting = string | string[] | false | null;
