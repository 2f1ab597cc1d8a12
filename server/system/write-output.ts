import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError } from './user-error.ts';

/** Writes a file that a command was asked for, and any folder that it lacks. */
export function writeOutput(file: string, text: string, shown = file): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new UserError(`${shown} could not be written.`, error);
  }
}
