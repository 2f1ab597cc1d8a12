import { posix } from 'node:path';
import type { Node } from '@babel/types';
import { listCalls } from './app/find-usage.ts';
import { readLiteral } from './app/nodes.ts';
import type { App } from './app/read-app.ts';

/** Where a router's plugin takes each file for a route. */
const ROUTES = /(^|\/)(routes|pages)\//;
/** A pattern that ends so takes in no script. */
const OTHER_ENDING = /\.(?![jt]sx?$)\w+$/;

function listPatterns(node: Node | null | undefined): string[] {
  return (node?.type === 'ArrayExpression' ? node.elements : [node])
    .map((each) =>
      each?.type === 'TemplateLiteral' ? each.quasis[0]?.value.cooked : readLiteral(each),
    )
    .filter((each) => typeof each === 'string');
}

/**
 * Makes a test of whether a new script might become a part of the app without any import of it, as
 * a route or through `import.meta.glob`.
 */
export function createPickUpTest({ dir, files }: App): (path: string) => boolean {
  const folders = listCalls(files)
    .filter(({ file, path }) => file.print(path.node.callee) === 'import.meta.glob')
    .flatMap(({ file, path }) =>
      listPatterns(path.node.arguments[0])
        .filter((pattern) => !pattern.startsWith('!') && !OTHER_ENDING.test(pattern))
        .map((pattern) => {
          const fixed = pattern.replace(/[^/]*([*?{[(].*)?$/, '');
          if (pattern.startsWith('.')) return posix.join(posix.dirname(file.path), fixed, '/');
          // What follows an alias such as `@/` may be in any folder.
          return pattern.startsWith('/') ? posix.join(dir, fixed) : fixed.replace(/^[^/]*/, '');
        }),
    );
  return (path) =>
    ROUTES.test(posix.relative(dir, path)) || folders.some((folder) => path.includes(folder));
}
