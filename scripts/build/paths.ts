import { posix, resolve } from 'node:path';
import { isInPackage, toPosix } from '../../server/system/paths.ts';

export const ROOT = toPosix(resolve(import.meta.dirname, '../..'));
export const DIST = `${ROOT}/dist`;
export const LICENSES_FILE = `${DIST}/THIRD-PARTY-LICENSES.md`;

/** A file's path from the root. The root itself may be inside a `node_modules`. */
export const fromRoot = (file: string): string => posix.relative(ROOT, toPosix(file));

/** Whether a module is our source, and not a library's file or a plugin's virtual module. */
export const isSource = (id: string): boolean =>
  toPosix(id).startsWith(`${ROOT}/`) && !isInPackage(`/${fromRoot(id)}`);

/** `cli/bin` of `cli/bin.ts`. It is built as `dist/cli/bin.js`. */
export const removeEnding = (file: string): string => file.replace(/\.[jt]sx?$/, '');
