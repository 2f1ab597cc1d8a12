import { basename, dirname } from 'node:path';
import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import { glob } from 'tinyglobby';
import { capitalise } from '../../../addons/api/text.ts';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { isTypeWrapper } from '../../../server/source/syntax.ts';
import {
  isAccess,
  isCall,
  isOperation,
  isPlainFunction,
  readAnnotation,
  readFirstParameter,
  readInner,
  readName,
} from './nodes.ts';
import { isAppRouter } from './routers.ts';

export interface FoundComponent {
  file: SourceFile;
  exportName: string;
  /** For a default export, its local name or else its file's. */
  name: string;
  /** Its function or class. A styled element has none. */
  body?: NodePath;
  /** The type of its props, as written. */
  propsType?: Node;
}

/** What is no part of the app, or is only there to test it. */
const NOT_APP_FILES = [
  '**/{node_modules,dist,build,out,coverage,public,*-static,previewkit-diff}/**',
  '**/{__mocks__,__tests__,test,tests,testing,test-utils,e2e,cypress}/**',
  '**/*.{stories,story,test,spec,cy,config,gen,d}.*',
  '**/test-utils.*',
];

/** Functions that take a component and give one with the same props. */
const KEEP_PROPS = ['memo', 'forwardRef', 'observer', 'assign'];

export const unwrap = (path: NodePath): NodePath =>
  isTypeWrapper(path.node) ? unwrap(path.get('expression') as NodePath) : path;

/** The last name of `a.b`, of the type `a.b`, or of a call of either. */
export function lastName(node: Node | undefined): string | undefined {
  if (!node) return undefined;
  if (isAccess(node) || node.type === 'MetaProperty') return lastName(node.property);
  if (isCall(node)) return lastName(node.callee);
  if (isOperation(node) || node.type === 'AssignmentPattern' || node.type === 'TSQualifiedName')
    return lastName(node.right);
  if (node.type === 'TSTypeReference') return lastName(node.typeName);
  if (node.type === 'TSTypeParameter') return node.name;
  return readName(node) ?? lastName(readInner(node));
}

/** What is between the angle brackets of a type, a call or a declaration. */
export function typeArguments(node: Node | undefined): Node[] {
  const list = node && 'typeParameters' in node ? node.typeParameters : undefined;
  return list && list.type !== 'Noop' ? list.params : [];
}

function hasJsx(path: NodePath): boolean {
  let found = false;
  const note = (jsx: NodePath) => {
    found = true;
    jsx.stop();
  };
  path.traverse({ JSXElement: note, JSXFragment: note });
  return found;
}

function firstName(node: Node): string | undefined {
  if (node.type === 'TaggedTemplateExpression') return firstName(node.tag);
  if (isCall(node)) return firstName(node.callee);
  return isAccess(node) ? firstName(node.object) : readName(node);
}

/** The function or class behind a value, through `memo` and the like. */
export function readComponent(
  file: SourceFile,
  start: NodePath | undefined,
  seen = new Set<NodePath>(),
): Pick<FoundComponent, 'body' | 'propsType'> | undefined {
  if (!start || seen.has(start)) return undefined;
  seen.add(start);
  const path = unwrap(start);
  const { node } = path;
  // As in `const Button: FC<Props> = …`.
  const variable = start.parent.type === 'VariableDeclarator' ? start.parent.id : undefined;
  const [declared] = typeArguments(readAnnotation(variable));
  if (node.type === 'Identifier') return readComponent(file, file.values.get(node.name), seen);
  if (isPlainFunction(node)) {
    const propsType = readAnnotation(readFirstParameter(node)) ?? declared;
    return hasJsx(path) && !node.async ? { body: path, propsType } : undefined;
  }
  if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
    const propsType = declared ?? node.superTypeParameters?.params[0];
    return hasJsx(path) ? { body: path, propsType } : undefined;
  }
  if (firstName(node) === 'styled') return { propsType: typeArguments(node)[0] };
  if (!path.isCallExpression() || !KEEP_PROPS.includes(lastName(node) ?? '')) return undefined;
  const inner = readComponent(file, path.get('arguments')[0], seen);
  const given = typeArguments(node)[lastName(node) === 'forwardRef' ? 1 : 0];
  return inner && { ...inner, propsType: inner.propsType ?? given ?? declared };
}

function nameDefault({ path }: SourceFile): string {
  const stem = basename(path).replace(/\..*/, '');
  const words = (stem === 'index' ? basename(dirname(path)) : stem).match(/[a-z\d]+/gi) ?? [];
  return words
    .map(capitalise)
    .join('')
    .replace(/^(?![A-Z])/, 'Component');
}

/** The components that a file declares and exports, each once. */
export function listComponents(file: SourceFile): FoundComponent[] {
  const found = new Map<unknown, FoundComponent>();
  for (const [exportName, local] of file.exports) {
    if (typeof local !== 'string') continue;
    const own = exportName === 'default' ? local : exportName;
    const name = own === 'default' ? nameDefault(file) : own;
    const component = /^[A-Z]/.test(name) ? readComponent(file, file.values.get(local)) : undefined;
    const key = component?.body?.node ?? local;
    if (component && !found.has(key)) found.set(key, { file, exportName, name, ...component });
  }
  return [...found.values()];
}

/** Whether a file starts the app or holds its router, so that it cannot be inside a story. */
const isWholeApp = ({ imports }: SourceFile) =>
  [...imports.values()].some((link) => link.specifier === 'react-dom/client' || isAppRouter(link));

/** The scripts of a package's app that parse. */
export async function openAppFiles(tree: SourceTree, dir: string): Promise<SourceFile[]> {
  const paths = await glob('**/*.{tsx,jsx,js,ts}', {
    cwd: dir,
    absolute: true,
    ignore: NOT_APP_FILES,
  });
  return paths.sort().flatMap((path) => tree.open(path) ?? []);
}

/** The exported components of some files, by path. */
export const findComponents = (files: SourceFile[]): Map<string, FoundComponent[]> =>
  new Map(
    files
      .filter((file) => !isWholeApp(file))
      .map((file) => [file.path, listComponents(file)] as const)
      .filter(([, components]) => components.length),
  );
