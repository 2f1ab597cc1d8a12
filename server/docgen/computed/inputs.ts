import { readdirSync, readFileSync, statSync } from 'node:fs';
import { hashText } from '../../system/hash-text.ts';

export const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;

const AUGMENTATION = /^\s*declare\s+(module|global)\b/m;

export const hashOf = (data: string | Buffer): string => hashText(data, 32);

/** The folders and TypeScript files in a folder, but for packages and hidden ones. */
export const listFolder = (dir: string) =>
  readdirSync(dir, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .filter((entry) => entry.isDirectory() || TYPESCRIPT_FILE.test(entry.name));

/** The things about a path that a result can depend on. */
const FACTS = {
  text: (file: string) => hashOf(readFileSync(file)),
  presence: () => 'present',
  listing: (dir: string) => hashOf(`${listFolder(dir).map(({ name }) => name)}`),
  augments: (file: string) => String(AUGMENTATION.test(readFileSync(file, 'utf8'))),
};

type Kind = keyof typeof FACTS;

/** While the `stamp` of a path is the same, so is the `fact`. Both are empty for a missing one. */
export type Input = [kind: Kind, path: string, stamp: string, fact: string];

/** The latest of each, so that a file is read again only after a change. */
const known = new Map<string, Input>();

function inspect(kind: Kind, path: string, last = known.get(`${kind} ${path}`)): Input {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return [kind, path, '', ''];
    const stamp = kind === 'presence' ? '1' : `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
    if (last?.[2] === stamp) return last;
    const input: Input = [kind, path, stamp, FACTS[kind](path)];
    known.set(`${kind} ${path}`, input);
    return input;
  } catch {
    return [kind, path, '', ''];
  }
}

/** It is empty for a file that cannot be read. */
export const hashFile = (file: string): string => inspect('text', file)[3];

export function isUnchanged(input: Input): boolean {
  const [kind, path, , fact] = input;
  return inspect(kind, path, known.get(`${kind} ${path}`) ?? input)[3] === fact;
}

/** All that one program was made from, each as it was before the compiler looked at it. */
export class Inputs {
  private readonly all = new Map<string, Input>();

  /** Returns the path. */
  add(kind: Kind, path: string): string {
    this.read(kind, path);
    return path;
  }

  /** Whether a file adds to the types of a module, or to the global ones. */
  augments(file: string): boolean {
    return this.read('augments', file) === 'true';
  }

  list(): Input[] {
    // The text of a file says all that is to say about it.
    return [...this.all.values()].filter(
      ([kind, path]) => kind === 'text' || !this.all.has(`text ${path}`),
    );
  }

  private read(kind: Kind, path: string): string {
    const input = this.all.get(`${kind} ${path}`) ?? inspect(kind, path);
    this.all.set(`${kind} ${path}`, input);
    return input[3];
  }
}
