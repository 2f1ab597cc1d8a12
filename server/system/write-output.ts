import { lstatSync, writeFileSync } from 'node:fs';
import { UserError } from './user-error.ts';
import { writeWhole } from './write-whole.ts';

/** Writes a file that a command was asked for, and any folder that it lacks. A new one appears whole. */
export function writeOutput(file: string, text: string, shown = file): void {
  try {
    // What is there already, such as a pipe or a CI step's summary, may be open for reading.
    if (lstatSync(file, { throwIfNoEntry: false })) writeFileSync(file, text);
    else writeWhole(file, text);
  } catch (error) {
    throw new UserError(`${shown} could not be written.`, error);
  }
}
