// What TypeScript 5 and 6, which run in JavaScript, have in common with 7, which is a native
// program. The project's own copy is used, so its flags and kinds are read from it by name.

import type { Inputs } from './inputs.ts';

/** A node of a syntax tree. Which fields it has depends on its kind. */
export interface Node {
  kind: number;
  pos: number;
  parent?: Node;
  text?: string;
  name?: Node;
  propertyName?: Node;
  typeName?: Node;
  type?: Node;
  body?: Node;
  expression?: Node;
  initializer?: Node;
  declarationList?: { declarations: Iterable<Node> };
  arguments?: Iterable<Node>;
  elements?: Iterable<Node>;
  members?: Iterable<Node>;
  parameters?: Iterable<Node>;
  statements?: Iterable<Node>;
  types?: Iterable<Node>;
  typeArguments?: Iterable<Node>;
  getSourceFile(): { fileName: string };
  getText(): string;
}

export interface TsSymbol {
  name: string;
  flags: number;
}

export interface Type {
  flags: number;
  /** That of a literal type. */
  value?: unknown;
  getSymbol(): TsSymbol | undefined;
}

export interface Signature {
  getTypeParameters(): readonly Type[] | undefined;
}

export interface Checker {
  getAliasedSymbol(symbol: TsSymbol): TsSymbol;
  getApparentType(type: Type): Type;
  getBaseConstraintOfType(type: Type): Type | undefined;
  getExportsOfModule(module: TsSymbol): readonly TsSymbol[];
  getParameterType(signature: Signature, index: number): Type;
  getPropertiesOfType(type: Type): readonly TsSymbol[];
  getPropertyOfType(type: Type, name: string): TsSymbol | undefined;
  getReturnTypeOfSignature(signature: Signature): Type;
  getSignaturesOfType(type: Type, kind: number): readonly Signature[];
  getSymbolAtLocation(node: Node): TsSymbol | undefined;
  getTypeArguments(type: Type): readonly Type[];
  getTypeAtLocation(node: Node): Type;
  getTypeOfSymbol(symbol: TsSymbol): Type;
  isArrayType(type: Type): boolean;
  isTupleType(type: Type): boolean;
  typeToString(type: Type): string;
}

type Flags<Name extends string> = Record<Name, number>;

export interface Enums {
  SignatureKind: Flags<'Call' | 'Construct'>;
  SymbolFlags: Flags<'Alias' | 'Class' | 'Optional' | 'Value' | 'Variable'>;
  SyntaxKind: Flags<'EnumDeclaration' | 'EnumMember' | 'Identifier' | 'LiteralType' | 'UnionType'> &
    Flags<'ObjectBindingPattern'>;
  TypeFlags: Flags<'Any' | 'Never' | 'Null' | 'Undefined' | 'Instantiable' | 'Object'> &
    Flags<'StringLike' | 'NumberLike' | 'StringLiteral' | 'NumberLiteral' | 'BooleanLiteral'> &
    Flags<'EnumLiteral' | 'Union' | 'Intersection'>;
}

export interface Comment {
  text: string;
  tags: { name: string; text?: string }[];
}

/** One program, with its checker. */
export interface Compiler {
  enums: Enums;
  checker: Checker;
  getSourceFile(file: string): Node | undefined;
  /** The value that has this name at the top level of a file. */
  findValue(source: Node, name: string): TsSymbol | undefined;
  listDeclarations(symbol: TsSymbol): Node[];
  /** The members of a union or an intersection. */
  listParts(type: Type): readonly Type[];
  readComment(symbol: TsSymbol): Comment;
  close(): void;
}

export interface ProgramRequest {
  /** The folder of the project's TypeScript. */
  typescript: string;
  tsconfig: string | undefined;
  roots: string[];
  /** Is told of each path before the compiler looks at it. */
  inputs: Inputs;
  /** These win over the project's. @default none */
  options?: Record<string, boolean>;
  /** The text of a file that is not on disk, if there is one at this path. @default none */
  readVirtual?(file: string): string | undefined;
}

/** For a file that has no tsconfig: what Vite can compile. */
export const DEFAULT_OPTIONS = {
  strict: true,
  jsx: 'preserve',
  target: 'esnext',
  module: 'esnext',
  moduleResolution: 'bundler',
  allowImportingTsExtensions: true,
  types: [],
};

/** The symbol that an import or an export stands for. */
export const followAlias = ({ enums, checker }: Compiler, symbol: TsSymbol): TsSymbol =>
  symbol.flags & enums.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The declarations of what a name in the source refers to. */
export function findDeclarations(compiler: Compiler, name: Node): Node[] {
  const symbol = compiler.checker.getSymbolAtLocation(name);
  return symbol ? compiler.listDeclarations(followAlias(compiler, symbol)) : [];
}

/** The members of a union, or else the type alone. */
export const listChoices = (compiler: Compiler, type: Type): readonly Type[] =>
  type.flags & compiler.enums.TypeFlags.Union ? compiler.listParts(type) : [type];

/** The first comment among these symbols, with its tags, as react-docgen gives one. */
export function printComment(compiler: Compiler, symbols: TsSymbol[]): string {
  for (const symbol of symbols) {
    const { text, tags } = compiler.readComment(symbol);
    const lines = [text, ...tags.map((tag) => `@${tag.name} ${tag.text ?? ''}`.trim())];
    if (text || tags.length) return lines.join('\n').trim();
  }
  return '';
}
