import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { readText } from '../../../../server/system/read-text.ts';

const RELATIVE_URL = /url\(\s*["']?(?![a-z]+:|\/)([^"')?#]+\.\w+)/gi;

/** The images and fonts that a stylesheet names by a relative path. A small one leaves no other trace. */
export function listUrlFiles(stylesheet: string): string[] {
  if (!existsSync(stylesheet)) return [];
  return [...readText(stylesheet).text.matchAll(RELATIVE_URL)]
    .map(([, path = '']) => posix.join(posix.dirname(stylesheet), path))
    .filter(existsSync);
}
