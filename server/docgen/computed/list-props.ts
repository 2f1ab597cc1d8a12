import { isInPackage } from '../../system/paths.ts';
import { type Compiler, listChoices, type Node, type TsSymbol, type Type } from './compiler.ts';
import { DECLARATION_FILE } from './list-ambient-files.ts';

/** A library's file or type with more props than this is a list such as HTML's attributes. */
export const LONGEST_LIBRARY_LIST = 30;

/** React takes these for itself. */
const RESERVED = ['key', 'ref'];

export interface Prop {
  name: string;
  /** One for each member of a union of props that has it. */
  symbols: TsSymbol[];
  declarations: Node[];
  isRequired: boolean;
}

/** The types of the props that a component takes: one, or else one for each overload. */
export function findPropsTypes({ checker, enums }: Compiler, component: Type): Type[] {
  const calls = checker.getSignaturesOfType(component, enums.SignatureKind.Call);
  // A polymorphic component has a generic overload for `as`, and a plain one for its usual element.
  const plain = calls.filter((each) => !each.getTypeParameters()?.length);
  if (calls.length)
    return (plain.length ? plain : calls).map((each) => checker.getParameterType(each, 0));
  const [create] = checker.getSignaturesOfType(component, enums.SignatureKind.Construct);
  const props =
    create && checker.getPropertyOfType(checker.getReturnTypeOfSignature(create), 'props');
  return props ? [checker.getTypeOfSymbol(props)] : [];
}

function groupBy<Item>(items: Item[], getKey: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = getKey(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** The properties that any of these types, or of their members, has. Each type's come as written. */
export function listProps(compiler: Compiler, types: Type[]): Prop[] {
  const { checker, enums } = compiler;
  const shapes = types.flatMap((type) => listChoices(compiler, checker.getApparentType(type)));
  const all = shapes.flatMap((shape) => checker.getPropertiesOfType(shape));
  const props = groupBy(all, ({ name }) => name).map((symbols) => ({
    name: (symbols[0] as TsSymbol).name,
    symbols: [...new Set(symbols)],
    declarations: [...new Set(symbols)].flatMap((each) => compiler.listDeclarations(each)),
    isRequired:
      symbols.length === shapes.length &&
      !symbols.some(({ flags }) => flags & enums.SymbolFlags.Optional),
  }));
  const place = ({ declarations }: Prop) => declarations[0]?.pos ?? 0;
  // TypeScript's names for keys that are symbols start so.
  const named = props.filter(({ name }) => !name.startsWith('__@'));
  return groupBy(named, ({ declarations }) => declarations[0]?.parent).flatMap((group) =>
    group.sort((a, b) => place(a) - place(b)),
  );
}

const getFile = (node: Node | undefined) => node?.getSourceFile().fileName ?? '';

export const isFromLibrary = ({ declarations }: Prop): boolean =>
  declarations.length > 0 &&
  declarations.map(getFile).every((file) => isInPackage(file) || DECLARATION_FILE.test(file));

/** The props that would drown a component's own in a table. Storybook 11 leaves out the same. */
export function findNoise(props: Prop[]): Set<Prop> {
  const foreign = props.filter(isFromLibrary);
  const byFile = groupBy(foreign, ({ declarations }) => getFile(declarations[0]));
  // Another file may add to an interface, as Emotion adds `css` to React's attributes.
  const byType = groupBy(
    foreign,
    ({ declarations: [first] }) => first?.parent?.name?.text ?? first,
  );
  return new Set([
    ...[...byFile, ...byType].filter(({ length }) => length > LONGEST_LIBRARY_LIST).flat(),
    ...foreign.filter(({ name }) => RESERVED.includes(name)),
  ]);
}
