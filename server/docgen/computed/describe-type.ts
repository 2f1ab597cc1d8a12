import type { DocgenType } from '../../../stories/protocol/docgen.ts';
import { type Compiler, findDeclarations, listChoices, type Node, type Type } from './compiler.ts';
import { isFromLibrary, LONGEST_LIBRARY_LIST, listProps, type Prop } from './list-props.ts';

/** How many levels of an object or a list are described, and how many of its members in all. */
const MAX_TYPE_DEPTH = 4;
const MAX_TYPE_MEMBERS = 200;

/** A union of more than these, which is no list of options, goes by its name. */
const LONGEST_UNION = 12;

/** Objects that nobody writes by hand. */
const OPAQUE = ['Element', 'ReactElement', 'ReactPortal', 'RefObject', 'MutableRefObject'];

const isLiteral = ({ name }: DocgenType) => name === 'literal' || name === 'null';

/** Describes the type of one prop, in the notation of react-docgen. */
export class TypeDescriber {
  private readonly compiler: Compiler;
  private readonly parents: Type[] = [];
  private membersLeft = MAX_TYPE_MEMBERS;

  constructor(compiler: Compiler) {
    this.compiler = compiler;
  }

  /** There is none for a prop that can have no value, as in `href?: never`. */
  describeProp({ symbols, declarations }: Prop): DocgenType | undefined {
    const types = symbols.map((symbol) => this.compiler.checker.getTypeOfSymbol(symbol));
    return this.describe([...new Set(types)], declarations);
  }

  private describe(types: readonly Type[], declarations: Node[]): DocgenType | undefined {
    const { checker, enums } = this.compiler;
    const { Undefined, Never, BooleanLiteral } = enums.TypeFlags;
    const all = new Set(types.flatMap((type) => this.listChoices(type)));
    const choices = [...all].filter(({ flags }) => !(flags & (Undefined | Never)));
    if (!choices.length) return undefined;
    const texts = types.map((type) => checker.typeToString(type).replace(/ \| undefined$/, ''));
    const raw = [...new Set(texts)].filter((text) => !/^(undefined|never)$/.test(text)).join(' | ');
    if (this.isReactNode(choices)) return { name: 'ReactNode', raw };

    const booleans = choices.filter(({ flags }) => flags & BooleanLiteral);
    const described = this.sort(choices, declarations).map((each) => this.describeOne(each));
    const elements = [...new Map(described.map((each) => [JSON.stringify(each), each])).values()];
    const isFlag = ({ value }: DocgenType) => value === 'true' || value === 'false';
    const others = elements.filter((each) => !isFlag(each));
    const isOptions = others.every(isLiteral) && others.some(({ name }) => name === 'literal');
    const members = booleans.length > 1 && !isOptions ? [{ name: 'boolean' }, ...others] : elements;
    const [only] = members;
    if (only && members.length === 1 && only.name !== 'literal') return only;
    if (isOptions || members.length <= LONGEST_UNION)
      return { name: 'union', raw, elements: members };
    return { name: members.some(({ name }) => name === 'string') ? 'string' : raw, raw };
  }

  /** A type parameter stands for what it extends. */
  private listChoices(type: Type): readonly Type[] {
    const { checker, enums } = this.compiler;
    const { Instantiable, StringLike } = enums.TypeFlags;
    return listChoices(this.compiler, type).flatMap((each) => {
      const isOpen = each.flags & Instantiable && !(each.flags & StringLike);
      const constraint = isOpen ? checker.getBaseConstraintOfType(each) : undefined;
      return constraint ? listChoices(this.compiler, constraint) : each;
    });
  }

  private isReactNode(choices: Type[]): boolean {
    const { StringLike, Object: ObjectType } = this.compiler.enums.TypeFlags;
    return (
      choices.some(({ flags }) => flags & StringLike) &&
      choices.some((each) => each.flags & ObjectType && each.getSymbol()?.name === 'ReactPortal')
    );
  }

  /** Literals as they are written, and computed ones by name. TypeScript's own order can vary. */
  private sort(choices: Type[], declarations: Node[]): Type[] {
    if (choices.length < 2) return choices;
    const { Null, StringLiteral, NumberLiteral } = this.compiler.enums.TypeFlags;
    const hasValue = ({ flags }: Type) => flags & (StringLiteral | NumberLiteral);
    const literals = choices.filter(hasValue);
    const written = literals.length > 1 ? this.listWritten(declarations, new Set()) : [];
    const place = ({ value }: Type) =>
      written.includes(value) ? written.indexOf(value) : written.length;
    const byValue = ({ value: a }: Type, { value: b }: Type) =>
      typeof a === 'number' && typeof b === 'number'
        ? a - b
        : String(a).localeCompare(String(b), 'en', { numeric: true });
    return [
      ...literals.sort((a, b) => place(a) - place(b) || byValue(a, b)),
      ...choices.filter((each) => !hasValue(each) && !(each.flags & Null)),
      ...choices.filter(({ flags }) => flags & Null),
    ];
  }

  private listWritten(nodes: Iterable<Node | undefined>, seen: Set<Node>): unknown[] {
    const { checker, enums } = this.compiler;
    const { LiteralType, EnumMember, EnumDeclaration, UnionType } = enums.SyntaxKind;
    return [...nodes].flatMap((node) => {
      if (!node || seen.has(node)) return [];
      seen.add(node);
      if (node.kind === LiteralType || node.kind === EnumMember)
        return [checker.getTypeAtLocation(node).value];
      if (node.kind === UnionType) return this.listWritten(node.types ?? [], seen);
      if (node.kind === EnumDeclaration) return this.listWritten(node.members ?? [], seen);
      const inner = node.typeName ? findDeclarations(this.compiler, node.typeName) : [node.type];
      return this.listWritten([...inner, ...(node.typeArguments ?? [])], seen);
    });
  }

  private describeOne(type: Type): DocgenType {
    const { checker, enums } = this.compiler;
    const flag = enums.TypeFlags;
    if (type.flags & (flag.StringLiteral | flag.NumberLiteral)) {
      const literal = { name: 'literal', value: JSON.stringify(type.value) };
      // The number of an enum's member says nothing, so its name goes with it.
      const isNamed = type.flags & flag.NumberLiteral && type.flags & flag.EnumLiteral;
      return isNamed ? { ...literal, raw: checker.typeToString(type) } : literal;
    }
    const raw = checker.typeToString(type);
    if (type.flags & flag.BooleanLiteral) return { name: 'literal', value: raw };
    // A brand, as in `string & {}`, leaves it a string.
    const parts = type.flags & flag.Intersection ? this.compiler.listParts(type) : [type];
    const withRaw = (name: string) => (name === raw ? { name } : { name, raw });
    if (parts.some(({ flags }) => flags & flag.StringLike)) return withRaw('string');
    if (parts.some(({ flags }) => flags & flag.NumberLike)) return withRaw('number');
    if (!(type.flags & (flag.Object | flag.Intersection))) return { name: raw };
    if (checker.getSignaturesOfType(type, enums.SignatureKind.Call).length)
      return { name: 'signature', type: 'function', raw };
    if (this.parents.length >= MAX_TYPE_DEPTH || this.parents.includes(type)) return { name: raw };
    this.parents.push(type);
    const described = checker.isArrayType(type)
      ? this.describeList(type)
      : this.describeObject(type);
    this.parents.pop();
    return described ? { ...described, raw } : { name: raw };
  }

  private describeList(type: Type): DocgenType {
    const item = this.describe(this.compiler.checker.getTypeArguments(type), []);
    return { name: 'Array', elements: item ? [item] : [] };
  }

  private describeObject(type: Type): DocgenType | undefined {
    const { checker, enums } = this.compiler;
    const { name = '', flags = 0 } = type.getSymbol() ?? {};
    // A built-in class, such as `Date`, is declared as an interface and a variable.
    const isInstance = flags & (enums.SymbolFlags.Class | enums.SymbolFlags.Variable);
    if (isInstance || OPAQUE.includes(name) || checker.isTupleType(type)) return undefined;
    const count = checker.getPropertiesOfType(type).length;
    if (!count || count > this.membersLeft) return undefined;
    const members = listProps(this.compiler, [type]);
    if (members.filter(isFromLibrary).length > LONGEST_LIBRARY_LIST) return undefined;
    this.membersLeft -= count;
    const properties = members.flatMap((member) => {
      const value = this.describeProp(member);
      return value ? { key: member.name, value: { ...value, required: member.isRequired } } : [];
    });
    return { name: 'signature', type: 'object', signature: { properties } };
  }
}
