import { existsSync, readFileSync } from 'node:fs';
import { DEFAULT_OUTPUT_DIR } from '../../server/system/output-dir.ts';
import { writeWhole } from '../../server/system/write-whole.ts';

/** The package's `.gitignore`, if it lacks the built site. Linters read it too, and would check the site. */
export function findIgnoreFile(dir: string): string | undefined {
  const file = `${dir}/.gitignore`;
  const isLacking = existsSync(file) && !readFileSync(file).includes(DEFAULT_OUTPUT_DIR);
  return isLacking ? file : undefined;
}

/** Adds a line for the built site. Every byte that the file had stays. */
export function ignoreSite(file: string): void {
  const bytes = readFileSync(file);
  const newline = bytes.includes('\r\n') ? '\r\n' : '\n';
  const start = /[^\n]$/.test(bytes.toString()) ? newline : '';
  writeWhole(file, Buffer.concat([bytes, Buffer.from(start + DEFAULT_OUTPUT_DIR + newline)]));
}
