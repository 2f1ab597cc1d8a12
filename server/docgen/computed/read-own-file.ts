import { existsSync } from 'node:fs';
import { isInPackage } from '../../system/paths.ts';
import { readText } from '../../system/read-text.ts';

/**
 * The text of one of the project's own files. TypeScript would read Windows-1252 as UTF-8, and so
 * garble a prop's comment. Packages and missing files are left to it.
 */
export const readOwnFile = (file: string): string | undefined =>
  isInPackage(file) || !existsSync(file) ? undefined : readText(file).text;
