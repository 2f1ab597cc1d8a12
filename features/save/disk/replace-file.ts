import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

/**
 * Gives a file new content in one step, with its mode and owner. If the process is killed, the file
 * is either the old one or the new one.
 * @param path A real path, since the rename would take the place of a link.
 * @returns Whether it was written. It is not if it no longer holds `expected`.
 */
export function replaceFile(path: string, expected: Buffer, content: Buffer): boolean {
  // A rename would ignore the file's own permissions.
  accessSync(path, constants.W_OK);
  const { mode, uid, gid } = statSync(path);
  // A fixed name, so that the next save clears what a killed one left.
  const draft = join(dirname(path), `.${basename(path)}.previewkit`);
  rmSync(draft, { force: true });
  try {
    const handle = openSync(draft, 'wx', mode);
    try {
      writeFileSync(handle, content);
      // A server in a container is often root, and must not take the file from its owner.
      if (process.getuid?.() === 0) fchownSync(handle, uid, gid);
      fchmodSync(handle, mode);
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
    if (!readFileSync(path).equals(expected)) return false;
    renameSync(draft, path);
    return true;
  } finally {
    rmSync(draft, { force: true });
  }
}
