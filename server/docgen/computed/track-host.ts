import type { ProgramRequest } from './compiler.ts';
import { readOwnFile } from './read-own-file.ts';
import { reuseParsedFiles } from './reuse-parsed-files.ts';

/** Through this, TypeScript 5 and 6 see the disk. */
export interface CompilerHost {
  readFile(file: string): string | undefined;
  fileExists(file: string): boolean;
  directoryExists(dir: string): boolean;
  getSourceFile(file: string, ...rest: unknown[]): unknown;
}

/** Makes a host tell `inputs` of each path that it looks at, and parse no file twice. */
export function trackHost(
  host: CompilerHost,
  options: object,
  { inputs, readVirtual }: Pick<ProgramRequest, 'inputs' | 'readVirtual'>,
): CompilerHost {
  const { readFile, fileExists, directoryExists, getSourceFile: parse } = host;
  const getSourceFile = reuseParsedFiles(parse, options);
  const isVirtual = (file: string) => readVirtual?.(file) !== undefined;
  host.getSourceFile = (file, ...rest) =>
    isVirtual(file) ? parse(file, ...rest) : getSourceFile(inputs.add('text', file), ...rest);
  host.readFile = (file) =>
    readVirtual?.(file) ?? readOwnFile(inputs.add('text', file)) ?? readFile(file);
  host.fileExists = (file) => fileExists(inputs.add('presence', file)) || isVirtual(file);
  host.directoryExists = (dir) => directoryExists(inputs.add('presence', dir));
  return host;
}
