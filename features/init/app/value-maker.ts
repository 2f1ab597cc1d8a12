import type { Node } from '@babel/types';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { nameOf } from '../../../server/source/syntax.ts';
import { lastName, typeArguments } from './find-components.ts';
import { guessText, NO_OP, printObject, quote } from './guess-value.ts';
import { readAnnotation, readInner, readLiteral, readName } from './nodes.ts';
import { printShape, Shape } from './shape.ts';

/** A type, with the file whose names it uses. */
export interface Type {
  node: Node;
  file: SourceFile;
  /** The types that the parameters of a generic stand for. */
  given?: Map<string, Type>;
}

export interface Member {
  /** A method has none. */
  type?: Type;
  isOptional: boolean;
}

/** Deep enough for any usual data, and an end to a type that contains itself. */
const DEEPEST = 12;

const KEYWORDS: Record<string, string> = {
  TSNumberKeyword: '1',
  TSBigIntKeyword: '1n',
  TSBooleanKeyword: 'false',
  TSNullKeyword: 'null',
  TSUndefinedKeyword: 'undefined',
  TSObjectKeyword: '{}',
};

/** The types of JavaScript and React, which no file of the project declares. */
const WELL_KNOWN: Record<string, string> = {
  Date: "new Date('2024-01-15')",
  Error: "new Error('Example')",
  Map: 'new Map()',
  Set: 'new Set()',
  File: "new File([], 'example.txt')",
  Blob: 'new Blob()',
  URL: "new URL('https://example.com/')",
  URLSearchParams: 'new URLSearchParams()',
  FormData: 'new FormData()',
  DOMRect: 'new DOMRect()',
  HTMLElement: "document.createElement('div')",
  CSSProperties: '{}',
  RefObject: '{ current: null }',
  MutableRefObject: '{ current: null }',
  Function: NO_OP,
  Dispatch: NO_OP,
  ElementType: "'div'",
  ComponentType: '() => null',
  FC: '() => null',
  FunctionComponent: '() => null',
  ReactElement: '<span />',
  Element: '<span />',
};

/** The elements whose type is not named after their tag. */
const TAGS: Record<string, string> = { Anchor: 'a', Image: 'img', Paragraph: 'p' };

const isAbsent = ({ type }: Node) => type === 'TSNullKeyword' || type === 'TSUndefinedKeyword';

/** The value of a type such as `'small'`. */
const readLiteralType = (node: Node | undefined) =>
  node?.type === 'TSLiteralType' ? readLiteral(node.literal) : undefined;

const listParts = (node: Node | undefined) =>
  node?.type === 'TSUnionType' || node?.type === 'TSIntersectionType' ? node.types : [node];

const withoutLabel = (node: Node) => (node.type === 'TSNamedTupleMember' ? node.elementType : node);

const isOptionalItem = (node: Node) =>
  node.type === 'TSOptionalType' || (node.type === 'TSNamedTupleMember' && node.optional);

const WITHOUT_CHILDREN = /^(html)?(input|img|image|hr|br|textarea)(element)?$/i;

/** For the props of an HTML element, or of a style's variants. None of those is required. */
function readElementProps(node: Node): { takesChildren: boolean } | undefined {
  const name = lastName(node) ?? '';
  const [argument] = typeArguments(node);
  if (name === 'VariantProps') return { takesChildren: false };
  const ofTag = name.startsWith('ComponentProps') && readLiteralType(argument);
  const tag = name.endsWith('HTMLAttributes') ? lastName(argument) : ofTag;
  return tag ? { takesChildren: !WITHOUT_CHILDREN.test(String(tag)) } : undefined;
}

/** Writes a plain example of a TypeScript type as source code, from the syntax alone. */
export class ValueMaker {
  /** Whether a value had to be guessed, so that it may not pass a type check. */
  hasGuessed = false;
  private readonly tree: SourceTree;

  constructor(tree: SourceTree) {
    this.tree = tree;
  }

  /**
   * @param name That of the prop or member, which says what kind of text suits it.
   * @param shape What the component does with the value, for where the type says too little.
   */
  async make(start: Type | undefined, name: string, depth = 0, shape?: Shape): Promise<string> {
    const used = shape?.isKnown ? printShape(shape, name) : undefined;
    if (!start) return this.guess(shape?.result ? (used ?? NO_OP) : NO_OP);
    if (depth > DEEPEST) return this.guess('undefined');
    const type = await this.expand(start);
    const { node, file } = type;
    const inner = (each: Node, part = shape) =>
      this.make({ ...type, node: each }, name, depth + 1, part);
    const listOf = async (item: Node) =>
      depth < DEEPEST / 2 ? `[${await inner(item, shape?.item ?? new Shape())}]` : '[]';
    switch (node.type) {
      case 'TSStringKeyword':
        return shape?.example?.startsWith("'") ? shape.example : guessText(name);
      case 'TSAnyKeyword':
      case 'TSUnknownKeyword':
        return used ?? guessText(name);
      case 'TSFunctionType':
      case 'TSMethodSignature':
        return readAnnotation(node)?.type === 'TSVoidKeyword'
          ? NO_OP
          : this.guess(shape?.result ? (used ?? NO_OP) : NO_OP);
      case 'TSLiteralType':
        return node.literal.type === 'StringLiteral' ? quote(node.literal.value) : file.print(node);
      case 'TSUnionType':
        return inner(node.types.find((each) => !isAbsent(each)) ?? (node.types[0] as Node));
      case 'TSArrayType':
        return listOf(node.elementType);
      case 'TSTupleType': {
        const items = node.elementTypes
          .filter((each) => !isOptionalItem(each))
          .map((each) => inner(withoutLabel(each), new Shape()));
        return `[${(await Promise.all(items)).filter(Boolean).join(', ')}]`;
      }
      case 'TSRestType': {
        const rest = await inner(withoutLabel(node.typeAnnotation));
        return rest.startsWith('[') ? rest.slice(1, -1) : this.guess('');
      }
      case 'TSEnumDeclaration': {
        const first = node.members[0]?.initializer;
        return this.guess(first && readLiteral(first) !== undefined ? file.print(first) : '0');
      }
      case 'TSIndexedAccessType': {
        const members = await this.listMembers({ ...type, node: node.objectType });
        const key = readLiteralType(node.indexType);
        const member = typeof key === 'string' && members.get(key);
        return member
          ? this.make(member.type, name, depth + 1, shape)
          : this.guess(used ?? guessText(name));
      }
      case 'TSTypeOperator':
        return node.operator === 'readonly'
          ? inner(node.typeAnnotation)
          : this.guess(used ?? guessText(name));
    }
    const known = node.type === 'TSTypeReference' ? (lastName(node) ?? '') : '';
    const [item] = typeArguments(node);
    if (item && (known === 'Array' || known === 'ReadonlyArray')) return listOf(item);
    if (known === 'ReactNode') return guessText(name);
    if (known.endsWith('Handler')) return NO_OP;
    if (Object.hasOwn(WELL_KNOWN, known)) return WELL_KNOWN[known] as string;
    const [, tag] = /^HTML(\w+)Element$/.exec(known) ?? [];
    if (tag) return this.guess(`document.createElement(${quote(TAGS[tag] ?? tag.toLowerCase())})`);
    if (Object.hasOwn(KEYWORDS, node.type)) return KEYWORDS[node.type] as string;
    const members = await this.listMembers(type);
    // Such as a package's type, which is not read.
    if (!members.size && used) return this.guess(used);
    return printObject(await this.makeRequired(members, depth, shape));
  }

  /** With those that the component cannot do without, but that come from a package's type. */
  async makeRequired(
    members: Map<string, Member>,
    depth = 0,
    shape?: Shape,
  ): Promise<[string, string][]> {
    const values: [string, string][] = [];
    for (const [name, { type, isOptional }] of members)
      if (!isOptional)
        values.push([name, await this.make(type, name, depth + 1, shape?.members.get(name))]);
    for (const [name, member] of shape?.members ?? []) {
      const value = !members.has(name) && member.isNeeded && printShape(member, name);
      if (value) values.push([name, this.guess(value)]);
    }
    return values;
  }

  /** The members of an object type, as far as the project's own files declare them. */
  async listMembers(start: Type, depth = 0): Promise<Map<string, Member>> {
    const type = await this.expand(start);
    const { node } = type;
    const of = async (...nodes: Node[]) => {
      const parts =
        depth > DEEPEST
          ? []
          : nodes.map((each) => this.listMembers({ ...type, node: each }, depth + 1));
      return (await Promise.all(parts)).flatMap((members) => [...members]);
    };
    if (node.type === 'TSIntersectionType') return new Map(await of(...node.types));
    if (node.type === 'TSUnionType') return new Map(await of(...node.types.slice(0, 1)));
    if (node.type === 'TSTypeLiteral' || node.type === 'TSInterfaceDeclaration') {
      const isLiteral = node.type === 'TSTypeLiteral';
      const own = (isLiteral ? node.members : node.body.body)
        .filter((each) => each.type === 'TSPropertySignature' || each.type === 'TSMethodSignature')
        .filter(({ computed }) => !computed)
        .map((each): [string, Member] => {
          const value = each.type === 'TSPropertySignature' ? readAnnotation(each) : each;
          return [
            nameOf(each.key),
            { isOptional: !!each.optional, type: value ? { ...type, node: value } : undefined },
          ];
        });
      const bases = isLiteral ? [] : (node.extends ?? []);
      return new Map([...(await of(...bases)), ...own]);
    }
    const [inner, keys] = typeArguments(node);
    const named = listParts(keys).map(readLiteralType);
    const change = async (each: (name: string, member: Member) => Member | false) =>
      new Map(
        (inner ? await of(inner) : []).flatMap(([name, member]): [string, Member][] => {
          const changed = each(name, member);
          return changed ? [[name, changed]] : [];
        }),
      );
    const element = readElementProps(node);
    if (element) {
      const text: Type = { ...type, node: { type: 'TSStringKeyword' } };
      return new Map(element.takesChildren ? [['children', { type: text, isOptional: true }]] : []);
    }
    switch (lastName(node)) {
      case 'Readonly':
      case 'PropsWithChildren':
        return change((_name, member) => member);
      case 'Partial':
      case 'Required':
        return change((_name, member) => ({ ...member, isOptional: lastName(node) === 'Partial' }));
      case 'Pick':
      case 'Omit':
        return change(
          (name, member) => named.includes(name) === (lastName(node) === 'Pick') && member,
        );
      default:
        return this.guess(new Map());
    }
  }

  private guess<Value>(value: Value): Value {
    this.hasGuessed = true;
    return value;
  }

  /** Follows names to the type that they stand for. One from a package stays a name. */
  private async expand(type: Type, depth = 0): Promise<Type> {
    const { node, file, given } = type;
    if (depth > DEEPEST) return type;
    if (node.type === 'TSParenthesizedType' || node.type === 'TSTypeAliasDeclaration')
      return this.expand({ ...type, node: node.typeAnnotation }, depth + 1);
    const name = readName(node.type === 'TSTypeReference' ? node.typeName : readInner(node));
    const argument = name && given?.get(name);
    if (argument) return this.expand(argument, depth + 1);
    const origin = name ? await this.tree.locate(file, name) : undefined;
    const declared = origin?.file?.types.get(origin.name);
    if (!origin?.file || !declared) return type;
    const pairs = typeArguments(declared).flatMap((parameter, index): [string, Type][] => {
      if (parameter.type !== 'TSTypeParameter') return [];
      const [own, fallback] = [
        typeArguments(node)[index],
        parameter.default ?? parameter.constraint,
      ];
      const value = own
        ? { ...type, node: own }
        : fallback && { node: fallback, file: origin.file };
      return value ? [[parameter.name, value]] : [];
    });
    return this.expand({ node: declared, file: origin.file, given: new Map(pairs) }, depth + 1);
  }
}
