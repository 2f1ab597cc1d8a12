import type { Node } from '@babel/types';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { nameOf } from '../../../server/source/syntax.ts';
import { type FoundComponent, lastName } from './find-components.ts';
import type { UseIndex, Uses } from './find-examples.ts';
import { guessText, guessValue, LEFT_OUT, NO_OP, printObject } from './guess-value.ts';
import {
  isAccess,
  isCall,
  isOperation,
  readFirstParameter,
  readInner,
  readLiteral,
  readName,
} from './nodes.ts';
import { printShape, type Shape } from './shape.ts';
import { readPropsShape } from './shape-reader.ts';
import { ValueMaker } from './value-maker.ts';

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
  const [argument] = isCall(node) ? node.arguments : [];
  const [first] = argument?.type === 'ArrayExpression' ? argument.elements : [];
  const choice = readLiteral(first);
  if (kind === 'isRequired' && isAccess(node)) return makePropType(node.object, name);
  if (kind === 'arrayOf' && argument) return `[${makePropType(argument, name)}]`;
  if (kind === 'oneOfType' && first) return makePropType(first, name);
  if (kind === 'oneOf' && choice !== undefined) return JSON.stringify(choice);
  if (kind === 'shape' || kind === 'exact') return printObject(makePropTypes(argument));
  return Object.hasOwn(PROP_TYPES, kind) ? (PROP_TYPES[kind] as string) : guessText(name);
}

/** Every one gets a value, since people often leave out `isRequired`. */
const makePropTypes = (object: Node | undefined): [string, string][] =>
  (object?.type === 'ObjectExpression' ? object.properties : [])
    .filter((each) => each.type !== 'SpreadElement')
    .filter(({ key }) => guessValue(nameOf(key)) !== undefined)
    .map((each) => {
      const name = nameOf(each.key);
      return [name, makePropType(each.type === 'ObjectProperty' ? each.value : each, name)];
    });

function findPropTypes({ file, name }: FoundComponent): Node | undefined {
  return file.program.node.body
    .map(readInner)
    .filter(isOperation)
    .find(
      ({ left }) =>
        isAccess(left) && readName(left.object) === name && lastName(left) === 'propTypes',
    )?.right;
}

/** The props that a component takes out of its parameter, and whether each has a default. */
function listDestructured({ body }: FoundComponent): Map<string, boolean> {
  const first = readFirstParameter(body?.node);
  return new Map(
    (first?.type === 'ObjectPattern' ? first.properties : [])
      .filter((each) => each.type === 'ObjectProperty')
      .map(({ key, value }) => [nameOf(key), value.type === 'AssignmentPattern']),
  );
}

/** For a prop without a type. The app's own example is the best, where it has all that is read. */
function makeUntyped(name: string, shape: Shape, uses: Uses | undefined): string | undefined {
  const example = LEFT_OUT.includes(name) ? undefined : uses?.examples.get(name);
  if (uses?.given && !uses.given.has(name) && !shape.isNeeded) return undefined;
  const isStandIn = example === NO_OP || example === '<span />' || example === '() => null';
  if (example && !(isStandIn && shape.isKnown)) return example;
  return printShape(shape, name);
}

/**
 * Args for a component's required props and its children. They come from its types, and else from
 * what the app gives it, what it does with them, and their names.
 */
export async function makeArgs(
  tree: SourceTree,
  component: FoundComponent,
  index: UseIndex,
): Promise<MadeArgs> {
  const { file, body, propsType } = component;
  const destructured = listDestructured(component);
  const shape = await readPropsShape(tree, file, body);
  const uses = index.get(body);
  const value = shape.members.get('value');
  const [subject] = /Colou?r|Date|Email/.exec(component.name) ?? [];
  if (value && subject && !value.isKnown) value.example = guessText(subject);
  if (propsType && propsType.type !== 'TSAnyKeyword') {
    const maker = new ValueMaker(tree);
    const members = await maker.listMembers({ node: propsType, file });
    const children = members.get('children');
    if (children) members.set('children', { ...children, isOptional: false });
    const values = await maker.makeRequired(members, 0, shape);
    if (destructured.has('children') && !values.some(([name]) => name === 'children'))
      values.push(['children', guessText('children')]);
    // A package's type may require more, which the app then always gives.
    for (const name of maker.hasGuessed ? (uses?.usual ?? []) : []) {
      const example = uses?.examples.get(name);
      const isOpen = !members.has(name) && !values.some(([each]) => each === name);
      if (example && isOpen && !LEFT_OUT.includes(name)) values.push([name, example]);
    }
    return { values, isExact: !maker.hasGuessed };
  }
  const values = new Map(makePropTypes(findPropTypes(component)));
  for (const [name, member] of shape.members) {
    // `PropTypes.object` and the like say less than the code does.
    const isVague = !values.has(name) || /^(\{\}|\[\]|\[\{\}\])$/.test(values.get(name) ?? '');
    const made = isVague && makeUntyped(name, member, uses);
    if (made && (member.isKnown || !values.has(name))) values.set(name, made);
  }
  return { values: [...values].filter(([name]) => !destructured.get(name)), isExact: !!body };
}
