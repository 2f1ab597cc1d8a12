import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { toPosix } from '../../../../server/system/paths.ts';
import { type CompileError, toProblem } from '../../../../server/vite/to-problem.ts';
import type { Problem } from '../../../../stories/protocol/catalog.ts';

export interface BundlerError extends CompileError {
  code?: string;
  /** For an import that does not resolve, the import as it was written. */
  exporter?: string;
  /** Rolldown throws all of its errors as one. */
  errors?: BundlerError[];
}

/** Where a message has the module that its error lacks: in a worker's source lines, or after an alias. */
const MODULE_IN_MESSAGE = /╭─\[ (.+?):\d+:\d+ \]|\(imported by (.+?)\): ENOENT/;

/** Faults found after compiling, whose lines would be those of the compiled code. */
const OF_IMPORTS = ['UNLOADABLE_DEPENDENCY', 'MISSING_EXPORT'];

function explain({ code = '', message, exporter, frame, loc }: BundlerError): CompileError {
  if (code === 'UNRESOLVED_IMPORT') return { message: `Failed to resolve import "${exporter}".` };
  if (OF_IMPORTS.includes(code)) return { message: message.replace(/\n[\s\S]*/, '') };
  // A worker is bundled apart, and its error is passed on inside another.
  const wrapper = /^Build failed with .*\s+|^.*\(imported by .+?\): (?!ENOENT)/;
  return { message: message.replace(wrapper, ''), frame, loc };
}

/** The problem of each module that a bundler's error blames, by the module's id. */
export function readFaults(root: string, failure: BundlerError): [string, Problem][] {
  const errors = failure.errors?.some(({ message }) => message) ? failure.errors : [failure];
  return errors.flatMap((error) => {
    const match = MODULE_IN_MESSAGE.exec(stripVTControlCharacters(error.message));
    const named = error.id ?? match?.[1] ?? match?.[2];
    if (!named) return [];
    const id = named.startsWith('\0') ? named : toPosix(resolve(root, named));
    return [[id, toProblem(root, id, explain(error))]];
  });
}
