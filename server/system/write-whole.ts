import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { toRealPath } from './paths.ts';

/**
 * Writes one of the user's files in one step. If the process is killed, the file is either the old
 * one or the new one. It keeps its mode and owner, and a link stays a link.
 * @param mayReplace Asked at the last moment.
 * @returns Whether it was written.
 */
export function writeWhole(
  path: string,
  content: string | Buffer,
  mayReplace = () => true,
): boolean {
  const target = toRealPath(path);
  const old = statSync(target, { throwIfNoEntry: false });
  mkdirSync(dirname(target), { recursive: true });
  // A fixed name, so that the next write clears what a killed one left.
  const draft = join(dirname(target), `.${basename(target)}.previewkit`);
  rmSync(draft, { force: true });
  try {
    const handle = openSync(draft, 'wx', old?.mode);
    try {
      writeFileSync(handle, content);
      // A process in a container is often root, and must not take the file from its owner.
      if (old && process.getuid?.() === 0) fchownSync(handle, old.uid, old.gid);
      if (old) fchmodSync(handle, old.mode);
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
    if (!mayReplace()) return false;
    renameSync(draft, target);
    return true;
  } finally {
    rmSync(draft, { force: true });
  }
}
