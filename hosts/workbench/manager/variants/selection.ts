/** One thing that varies. */
export interface Choice {
  /** An `Axis`'s, such as `globals.theme` or `args.size`. */
  id: string;
  /** The keys of its values. Without them, each story shows its usual ones. */
  keys?: string[];
}

/** What the address says of the view, as in `globals.theme:light,dark;args.size;frame:2`. */
export interface Selection {
  /** At most two. The first runs across. */
  choices: Choice[];
  /** The place of the marked frame, from 0. */
  marked: number;
}

const AXIS_ID = /^(modes$|(globals|args)\..)/;

const ESCAPED = /~(7e|2c|3a|3b)/g;
const escapeText = (text: string) =>
  text.replace(/[~,:;]/g, (sign) => `~${sign.charCodeAt(0).toString(16)}`);
const unescapeText = (text: string) =>
  text.replace(ESCAPED, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

/** Leaves out what it does not know. */
export function readSelection(text: string): Selection {
  const parts = new Map(
    text.split(';').map((part) => part.split(':', 2) as [string, string | undefined]),
  );
  const choices = [...parts]
    .filter(([id]) => AXIS_ID.test(id))
    .map(([id, keys]) => ({ id: unescapeText(id), keys: keys?.split(',').map(unescapeText) }));
  const frame = Number(parts.get('frame'));
  return {
    choices: choices.slice(0, 2),
    marked: Number.isInteger(frame) && frame > 0 ? frame - 1 : 0,
  };
}

export function writeSelection({ choices, marked }: Selection): string {
  const parts = choices.map(
    ({ id, keys }) => escapeText(id) + (keys ? `:${keys.map(escapeText).join()}` : ''),
  );
  return [...parts, ...(marked ? [`frame:${marked + 1}`] : [])].join(';');
}
