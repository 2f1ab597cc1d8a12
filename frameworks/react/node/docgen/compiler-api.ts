import type { CompilerHost } from '../../../../server/docgen/computed/track-host.ts';
import type { Docgen, DocgenProp } from '../../../../stories/protocol/docgen.ts';

// The parts of the project's own TypeScript and react-docgen-typescript that are called here.
// This repository's TypeScript is the native one, which has neither that API nor its types.

export interface TsNode {
  kind: number;
  /** The type that a declaration is annotated with, or that an alias or parentheses hold. */
  type?: TsNode;
}

export interface TsSymbol {
  name: string;
  flags: number;
  declarations?: TsNode[];
  valueDeclaration?: TsNode;
}

export interface TsType {
  /** That of a literal type. */
  value?: unknown;
  isUnion(): this is { types: TsType[] };
  getProperty(name: string): TsSymbol | undefined;
}

export interface TypeChecker {
  getAliasedSymbol(symbol: TsSymbol): TsSymbol;
  getExportsOfModule(module: TsSymbol): TsSymbol[];
  getSymbolAtLocation(node: TsNode): TsSymbol | undefined;
  getSymbolsInScope(node: TsNode, meaning: number): TsSymbol[];
  getTypeAtLocation(node: TsNode): TsType;
  getTypeOfSymbolAtLocation(symbol: TsSymbol, node: TsNode | undefined): TsType;
}

export interface Program {
  getSourceFile(file: string): TsNode | undefined;
  getTypeChecker(): TypeChecker;
}

interface ConfigFile {
  extendedSourceFiles?: string[];
}

export interface TypeScript {
  JsxEmit: { React: number };
  ModuleKind: { CommonJS: number };
  ScriptTarget: { Latest: number };
  SymbolFlags: { Alias: number; Value: number };
  sys: { readFile(file: string): string | undefined };
  createCompilerHost(options: object): CompilerHost;
  createProgram(roots: string[], options: object, host: CompilerHost): Program;
  readJsonConfigFile(file: string, read: TypeScript['sys']['readFile']): ConfigFile;
  parseJsonSourceFileConfigFileContent(
    source: ConfigFile,
    host: TypeScript['sys'],
    dir: string,
    existingOptions: undefined,
    file: string,
  ): { options: object; fileNames: string[]; wildcardDirectories?: object };
  isEnumDeclaration(node: TsNode): node is TsNode & { members: TsNode[] };
  isEnumMember(node: TsNode): boolean;
  isLiteralTypeNode(node: TsNode): boolean;
  isTypeReferenceNode(node: TsNode): node is TsNode & { typeName: TsNode };
  isUnionTypeNode(node: TsNode): node is TsNode & { types: TsNode[] };
}

/** `reactDocgenTypescriptOptions`, without its functions. The reader knows many more. */
export interface ParserOptions {
  compilerOptions?: object;
  customComponentTypes?: string[];
  shouldSortUnions?: boolean;
}

/** A prop as react-docgen-typescript gives it. */
export interface ComputedProp extends DocgenProp {
  parent?: { fileName: string };
  declarations?: unknown;
}

interface PropInfo {
  name: string;
  /** An `enum` has its members, each in the notation of source text. */
  type: { name: string; value?: { value: string }[] };
}

export interface Parser {
  /** From version 2.3, what it has found for the props that a package declares. */
  propertiesOfPropsCache?: Map<string, unknown>;
  getComponentInfo(
    symbol: TsSymbol,
    source: TsNode,
    resolveName: undefined,
    customComponentTypes: string[] | undefined,
  ): Docgen | null;
  getPropsInfo(symbol: TsSymbol, defaults: unknown): Record<string, PropInfo>;
}

export interface ParserModule {
  Parser: new (program: Program, options: ParserOptions) => Parser;
}
