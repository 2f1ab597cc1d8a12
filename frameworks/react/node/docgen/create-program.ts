import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { UserValue } from '../../../../channel/events.ts';
import { isInPackage } from '../../../../server/system/paths.ts';
import type { CompilerJob } from './types.ts';

/** Parsed files, by the options and the path. Most of a program is the same each time. */
const parsed = new Map<string, { stamp: string; source: UserValue }>();

function readConfig(ts: UserValue, tsconfig: string | undefined) {
  if (!tsconfig) return { options: {}, fileNames: [], files: [] };
  const source = ts.readJsonConfigFile(tsconfig, ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonSourceFileConfigFileContent(
    source,
    ts.sys,
    dirname(tsconfig),
    undefined,
    tsconfig,
  );
  return { options, fileNames, files: [tsconfig, ...(source.extendedSourceFiles ?? [])] };
}

/**
 * A TypeScript program of `roots` and the project's declaration files, and every file that it read
 * or missed. The API has no types here, because it is the project's own copy.
 */
export function createProgram(ts: UserValue, roots: string[], job: CompilerJob) {
  const given = job.options.compilerOptions;
  const config = readConfig(ts, job.tsconfig);
  const options = {
    jsx: ts.JsxEmit.React,
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.Latest,
    ...config.options,
    ...given,
    noEmit: true,
  };
  const files = new Set<string>(config.files);
  const host = ts.createCompilerHost(options);
  const { getSourceFile, fileExists } = host;
  host.fileExists = (file: string) => {
    if (!isInPackage(file)) files.add(file);
    return fileExists(file);
  };
  host.getSourceFile = (file: string, ...rest: unknown[]) => {
    files.add(file);
    const stats = statSync(file, { throwIfNoEntry: false });
    const stamp = `${stats?.mtimeMs} ${stats?.size}`;
    const key = `${job.tsconfig}\n${file}`;
    if (parsed.get(key)?.stamp !== stamp)
      parsed.set(key, { stamp, source: getSourceFile(file, ...rest) });
    return parsed.get(key)?.source;
  };
  const ambient = config.fileNames.filter((file: string) => /\.d\.[cm]?ts$/.test(file));
  const program = ts.createProgram([...roots, ...ambient], options, host);
  return { program, files: [...files] };
}
