import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import {
  type Checker,
  type Compiler,
  DEFAULT_OPTIONS,
  type Enums,
  type Node,
  type ProgramRequest,
  type TsSymbol,
  type Type,
} from './compiler.ts';
import { type CompilerHost, trackHost } from './track-host.ts';

type TextParts = { text: string }[];

interface ClassicSymbol extends TsSymbol {
  declarations?: Node[];
  getDocumentationComment(checker: Checker): TextParts;
  getJsDocTags(checker: Checker): { name: string; text?: TextParts }[];
}

interface ClassicChecker extends Checker {
  resolveName(name: string, at: Node, meaning: number, noGlobals: boolean): TsSymbol | undefined;
}

interface Classic extends Enums {
  sys: Pick<CompilerHost, 'readFile'>;
  parseJsonConfigFileContent(json: object, host: object, dir: string): { options: object };
  createCompilerHost(options: object): CompilerHost;
  createProgram(
    roots: string[],
    options: object,
    host: CompilerHost,
  ): Pick<Compiler, 'getSourceFile'> & { getTypeChecker(): ClassicChecker };
}

const require = createRequire(import.meta.url);

const join = (parts: TextParts = []) => parts.map(({ text }) => text).join('');

function readOptions(ts: Classic, request: ProgramRequest): object {
  const { tsconfig, roots, inputs } = request;
  const host = {
    ...ts.sys,
    readDirectory: () => [],
    readFile: (file: string) => ts.sys.readFile(inputs.add('text', file)),
  };
  const json = tsconfig ? { extends: tsconfig } : { compilerOptions: DEFAULT_OPTIONS };
  const { options } = ts.parseJsonConfigFileContent(
    json,
    host,
    dirname(tsconfig ?? roots[0] ?? ''),
  );
  return {
    jsx: JSX_PRESERVE,
    ...options,
    ...request.options,
    configFilePath: tsconfig,
    noEmit: true,
  };
}

/** Without some `jsx`, no import leads to a `.tsx` file. */
const JSX_PRESERVE = 1;

/** A program of TypeScript 5 or 6. */
export function openClassic(request: ProgramRequest): Compiler {
  const { typescript, roots } = request;
  const ts: Classic = require(typescript);
  const options = readOptions(ts, request);
  const host = trackHost(ts.createCompilerHost(options), options, request);
  const program = ts.createProgram(roots, options, host);
  const checker = program.getTypeChecker();
  return {
    enums: ts,
    checker,
    getSourceFile: (file) => program.getSourceFile(file),
    findValue: (source, name) =>
      checker.resolveName(name, source, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, true),
    listDeclarations: (symbol: ClassicSymbol) => symbol.declarations ?? [],
    listParts: (type: Type & { types: Type[] }) => type.types,
    readComment: (symbol: ClassicSymbol) => ({
      text: join(symbol.getDocumentationComment(checker)),
      tags: symbol.getJsDocTags(checker).map(({ name, text }) => ({ name, text: join(text) })),
    }),
    close() {},
  };
}
