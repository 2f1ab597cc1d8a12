import { existsSync, mkdirSync, realpathSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Writes a file in one step, so that a command which is killed leaves no half of one. */
export function writeWhole(path: string, content: string | Buffer): void {
  const old = existsSync(path) ? realpathSync(path) : undefined;
  const target = old ?? path;
  mkdirSync(dirname(target), { recursive: true });
  // A fixed name, so that the next run takes the place of what a killed one left.
  const draft = join(dirname(target), `.${basename(target)}.previewkit`);
  writeFileSync(draft, content, { mode: old ? statSync(old).mode : undefined });
  renameSync(draft, target);
}
