import { dirname } from 'node:path';
import type { Batch } from '../../../../server/docgen/computed/batch.ts';
import type { Inputs } from '../../../../server/docgen/computed/inputs.ts';
import {
  DECLARATION_FILE,
  listFiles,
} from '../../../../server/docgen/computed/list-ambient-files.ts';
import { trackHost } from '../../../../server/docgen/computed/track-host.ts';
import type { Program, TypeScript } from './compiler-api.ts';
import type { CompilerTools } from './types.ts';

function readConfig(ts: TypeScript, tsconfig: string | undefined, inputs: Inputs) {
  if (!tsconfig) return { options: {}, fileNames: [] };
  const readFile = (file: string) => ts.sys.readFile(inputs.add('text', file));
  const config = ts.parseJsonSourceFileConfigFileContent(
    ts.readJsonConfigFile(tsconfig, readFile),
    { ...ts.sys, readFile },
    dirname(tsconfig),
    undefined,
    tsconfig,
  );
  // A declaration file may come into any of these.
  for (const dir of Object.keys(config.wildcardDirectories ?? {})) listFiles(dir, inputs);
  return config;
}

/** A TypeScript program of the components' files and the project's declaration files. */
export function createProgram(
  ts: TypeScript,
  { tsconfig, definitions, options: { compilerOptions } }: Batch<CompilerTools>,
  inputs: Inputs,
): Program {
  const config = readConfig(ts, tsconfig, inputs);
  const options = {
    jsx: ts.JsxEmit.React,
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.Latest,
    ...config.options,
    ...compilerOptions,
    noEmit: true,
  };
  const host = trackHost(ts.createCompilerHost(options), options, { inputs });
  const ambient = config.fileNames.filter((file) => DECLARATION_FILE.test(file));
  return ts.createProgram([...definitions.map(({ file }) => file), ...ambient], options, host);
}
