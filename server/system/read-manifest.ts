import { findUp } from './paths.ts';
import { readText } from './read-text.ts';
import { UserError } from './user-error.ts';

type Versions = Record<string, string>;

/** The fields of a package.json that are read here. */
export interface Manifest {
  name?: string;
  version?: string;
  private?: boolean;
  main?: string;
  module?: string;
  browser?: unknown;
  style?: string;
  sideEffects?: unknown;
  exports?: Record<string, unknown>;
  scripts?: Record<string, string>;
  workspaces?: unknown;
  packageManager?: string;
  dependencies?: Versions;
  devDependencies?: Versions;
  optionalDependencies?: Versions;
  peerDependencies?: Versions;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  bin?: unknown;
  resolutions?: Versions;
  /** Where the package's own Storybook is published. */
  storybook?: { url?: string };
}

/** Like npm and Node, it takes a file with a byte-order mark, but none in UTF-16. */
export function readJson(file: string): unknown {
  try {
    const { text, encoding } = readText(file);
    if (encoding.startsWith('UTF-16')) throw new Error('It is saved as UTF-16. Save it as UTF-8.');
    return JSON.parse(text);
  } catch (error) {
    throw new UserError(`${file} could not be read.`, error);
  }
}

export const readManifest = (file: string) => readJson(file) as Manifest;

/** The package.json in `dir` or the nearest above it. It is empty if there is none. */
export function readNearestManifest(dir: string): Manifest {
  const file = findUp(dir, 'package.json');
  return file ? readManifest(file) : {};
}
