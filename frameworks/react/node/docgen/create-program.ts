import { dirname } from 'node:path';
import { readOwnFile } from '../../../../server/docgen/computed/read-own-file.ts';
import { reuseParsedFiles } from '../../../../server/docgen/computed/reuse-parsed-files.ts';
import { isInPackage } from '../../../../server/system/paths.ts';
import type { TypeScript } from './compiler-api.ts';
import type { CompilerJob } from './types.ts';

function readConfig(ts: TypeScript, tsconfig: string | undefined) {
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
 * or missed.
 */
export function createProgram(ts: TypeScript, roots: string[], job: CompilerJob) {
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
  const { fileExists, readFile } = host;
  host.readFile = (file) => readOwnFile(file) ?? readFile(file);
  const getSourceFile = reuseParsedFiles(host.getSourceFile, options);
  host.fileExists = (file) => {
    if (!isInPackage(file)) files.add(file);
    return fileExists(file);
  };
  host.getSourceFile = (file, ...rest) => {
    files.add(file);
    return getSourceFile(file, ...rest);
  };
  const ambient = config.fileNames.filter((file) => /\.d\.[cm]?ts$/.test(file));
  const program = ts.createProgram([...roots, ...ambient], options, host);
  return { program, files: [...files] };
}
