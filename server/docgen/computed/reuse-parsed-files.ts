import { statSync } from 'node:fs';

/** Parsed files, by the options and the path. Most of a program is the same each time. */
const parsed = new Map<string, Map<string, { stamp: string; source: unknown }>>();

/** A host's `getSourceFile` that parses a file again only after a change. */
export function reuseParsedFiles<Source>(
  parse: (file: string, ...rest: unknown[]) => Source,
  options: object,
): typeof parse {
  const key = JSON.stringify(options);
  const files = parsed.get(key) ?? new Map();
  parsed.set(key, files);
  return (file, ...rest) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    const stamp = `${stats?.mtimeMs} ${stats?.ctimeMs} ${stats?.size}`;
    if (files.get(file)?.stamp !== stamp) files.set(file, { stamp, source: parse(file, ...rest) });
    return files.get(file).source;
  };
}
