import type { UserValue } from '../../channel/events.ts';
import { readText } from './read-text.ts';
import { UserError } from './user-error.ts';

/** A package.json. Like npm and Node, it takes one with a byte-order mark, but none in UTF-16. */
export function readManifest(file: string): UserValue {
  try {
    const { text, encoding } = readText(file);
    if (encoding.startsWith('UTF-16')) throw new Error('It is saved as UTF-16. Save it as UTF-8.');
    return JSON.parse(text);
  } catch (error) {
    throw new UserError(`${file} could not be read.`, error);
  }
}
