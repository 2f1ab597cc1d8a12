import { accessSync, constants, readFileSync } from 'node:fs';
import { writeWhole } from '../../../server/system/write-whole.ts';

/** Gives a file new content, unless it no longer holds `expected`. Returns whether it did. */
export function replaceFile(path: string, expected: Buffer, content: Buffer): boolean {
  // A rename would ignore the file's own permissions.
  accessSync(path, constants.W_OK);
  return writeWhole(path, content, () => readFileSync(path).equals(expected));
}
