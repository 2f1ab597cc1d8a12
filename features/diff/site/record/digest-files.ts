import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';

/** A digest of a file's content, or of the names and contents in a folder. Links are followed. */
export async function digestFiles(path: string): Promise<string> {
  const stats = await stat(path).catch(() => undefined);
  const hash = createHash('sha256');
  if (stats?.isDirectory()) {
    for (const name of (await readdir(path)).sort())
      hash.update(`${name}\n${await digestFiles(`${path}/${name}`)}\n`);
  } else if (stats) {
    for await (const part of createReadStream(path)) hash.update(part);
  }
  return hash.digest('base64url');
}
