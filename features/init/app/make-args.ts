import type { Node } from '../../../server/source/loose-syntax.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { nameOf } from '../../../server/source/syntax.ts';
import { type FoundComponent, lastName } from './find-components.ts';
import { guessText, guessValue, NO_OP } from './guess-value.ts';
import { printObject, ValueMaker } from './value-maker.ts';

export interface MadeArgs {
  /** Each value is source code, which may have JSX. */
  values: [name: string, value: string][];
  /** Whether they are sure to pass a type check. */
  isExact: boolean;
}

const PROP_TYPES: Record<string, string> = {
  number: '1',
  bool: 'false',
  func: NO_OP,
  array: '[]',
  object: '{}',
  objectOf: '{}',
  element: '<span />',
  elementType: '() => null',
};

/** @param node Such as `PropTypes.arrayOf(PropTypes.number)`. */
function makePropType(node: Node, name: string): string {
  const kind = lastName(node) ?? '';
  const [argument] = node.arguments ?? [];
  const [first] = argument?.elements ?? [];
  if (kind === 'isRequired') return makePropType(node.object, name);
  if (kind === 'arrayOf' && argument) return `[${makePropType(argument, name)}]`;
  if (kind === 'oneOfType' && first) return makePropType(first, name);
  if (kind === 'oneOf' && first?.value !== undefined) return JSON.stringify(first.value);
  if (kind === 'shape' || kind === 'exact') return printObject(makePropTypes(argument));
  return Object.hasOwn(PROP_TYPES, kind) ? (PROP_TYPES[kind] as string) : guessText(name);
}

/** Every one gets a value, since people often leave out `isRequired`. */
const makePropTypes = (object: Node | undefined): [string, string][] =>
  (object?.properties ?? [])
    .filter(({ key }: Node) => key && guessValue(nameOf(key)) !== undefined)
    .map(({ key, value }: Node) => [nameOf(key), makePropType(value, nameOf(key))]);

function findPropTypes({ file, name }: FoundComponent): Node | undefined {
  return file.program.node.body
    .map(({ expression }: Node) => expression)
    .find((each?: Node) => each?.left?.object?.name === name && lastName(each.left) === 'propTypes')
    ?.right;
}

/** The props that a component takes out of its parameter, and whether each has a default. */
function listDestructured({ body }: FoundComponent): Map<string, boolean> {
  const [first] = body?.node.params ?? [];
  const properties: Node[] = (first?.left ?? first)?.properties ?? [];
  return new Map(
    properties
      .filter(({ key }) => key)
      .map(({ key, value }) => [nameOf(key), value.type === 'AssignmentPattern']),
  );
}

/** Args for a component's required props and its children, from its types or else their names. */
export async function makeArgs(tree: SourceTree, component: FoundComponent): Promise<MadeArgs> {
  const { file, propsType } = component;
  const destructured = listDestructured(component);
  if (propsType) {
    const maker = new ValueMaker(tree);
    const members = await maker.listMembers({ node: propsType, file });
    const children = members.get('children');
    if (children) members.set('children', { ...children, isOptional: false });
    const values = await maker.makeRequired(members);
    if (!children && destructured.has('children')) values.push(['children', guessText('children')]);
    return { values, isExact: !maker.hasGuessed };
  }
  const guessed = [...destructured.keys()].flatMap((name): [string, string][] => {
    const value = guessValue(name);
    return value ? [[name, value]] : [];
  });
  const values = [...new Map([...guessed, ...makePropTypes(findPropTypes(component))])];
  return { values: values.filter(([name]) => !destructured.get(name)), isExact: !!component.body };
}
