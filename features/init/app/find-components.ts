import { basename, dirname } from 'node:path';
import { glob } from 'tinyglobby';
import type { Node } from '../../../server/source/loose-syntax.ts';
import type { Path, SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { isTypeWrapper } from '../../../server/source/syntax.ts';
import { isAppRouter } from './routers.ts';

export interface FoundComponent {
  file: SourceFile;
  exportName: string;
  /** For a default export, its local name or else its file's. */
  name: string;
  /** Its function or class. A styled element has none. */
  body?: Path;
  /** The type of its props, as written. */
  propsType?: Node;
}

/** What is no part of the app, or is only there to test it. */
const NOT_APP_FILES = [
  '**/{node_modules,dist,build,out,coverage,public,*-static}/**',
  '**/{__mocks__,__tests__,test,tests,testing,test-utils,e2e,cypress}/**',
  '**/*.{stories,story,test,spec,cy,config,gen,d}.*',
  '**/test-utils.*',
];

/** Functions that take a component and give one with the same props. */
const KEEP_PROPS = ['memo', 'forwardRef', 'observer', 'assign'];

export const unwrap = (path: Path): Path =>
  isTypeWrapper(path.node) ? unwrap(path.get('expression') as Path) : path;

/** The last name of `a.b`, of the type `a.b`, or of a call of either. */
export const lastName = (node: Node | undefined): string | undefined =>
  node &&
  (node.name ??
    lastName(node.property ?? node.right ?? node.callee ?? node.typeName ?? node.expression));

export const typeArguments = (node: Node | undefined): Node[] =>
  (node?.typeArguments ?? node?.typeParameters)?.params ?? [];

export function hasJsx(path: Path): boolean {
  let found = false;
  const note = (jsx: Path) => {
    found = true;
    jsx.stop();
  };
  path.traverse({ JSXElement: note, JSXFragment: note });
  return found;
}

const firstName = (node: Node): string | undefined =>
  node.name ??
  ((node.tag ?? node.callee ?? node.object) && firstName(node.tag ?? node.callee ?? node.object));

/** The function or class behind a value, through `memo` and the like. */
export function readComponent(
  file: SourceFile,
  start: Path | undefined,
  seen = new Set<Path>(),
): Pick<FoundComponent, 'body' | 'propsType'> | undefined {
  if (!start || seen.has(start)) return undefined;
  seen.add(start);
  const path = unwrap(start);
  const { node } = path;
  // As in `const Button: FC<Props> = …`.
  const [declared] = typeArguments((start.parent as Node).id?.typeAnnotation?.typeAnnotation);
  if (node.type === 'Identifier') return readComponent(file, file.values.get(node.name), seen);
  if (/Function|Class/.test(node.type)) {
    const first = node.params?.[0]?.left ?? node.params?.[0];
    const ofClass = (node.superTypeArguments ?? node.superTypeParameters)?.params[0];
    const propsType = first?.typeAnnotation?.typeAnnotation ?? declared ?? ofClass;
    return hasJsx(path) && !node.async ? { body: path, propsType } : undefined;
  }
  if (firstName(node) === 'styled') return { propsType: typeArguments(node)[0] };
  if (node.type !== 'CallExpression' || !KEEP_PROPS.includes(lastName(node) ?? ''))
    return undefined;
  const inner = readComponent(file, (path.get('arguments') as Path[])[0], seen);
  const given = typeArguments(node)[lastName(node) === 'forwardRef' ? 1 : 0];
  return inner && { ...inner, propsType: inner.propsType ?? given ?? declared };
}

function nameDefault({ path }: SourceFile): string {
  const stem = basename(path).replace(/\..*/, '');
  const words = (stem === 'index' ? basename(dirname(path)) : stem).match(/[a-z\d]+/gi) ?? [];
  return words
    .map((word) => word[0]?.toUpperCase() + word.slice(1))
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
