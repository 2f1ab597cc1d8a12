import { posix } from 'node:path';
import type { Path } from '../../server/source/source-file.ts';
import { listCalls } from './app/find-usage.ts';
import { listArguments } from './app/follow-value.ts';
import type { App } from './app/read-app.ts';

/** Where a router's plugin takes each file for a route. */
const ROUTES = /(^|\/)(routes|pages)\//;
/** A pattern that ends so takes in no script. */
const OTHER_ENDING = /\.(?![jt]sx?$)\w+$/;

const listPatterns = (argument: Path | undefined): string[] =>
  (argument?.node.elements ?? [argument?.node])
    .map((each?: Path['node']) => each?.value ?? each?.quasis?.[0].value.cooked)
    .filter((each: unknown) => typeof each === 'string');

/**
 * Makes a test of whether a new script might become a part of the app without any import of it, as
 * a route or through `import.meta.glob`.
 */
export function createPickUpTest({ dir, files }: App): (path: string) => boolean {
  const folders = listCalls(files)
    .filter(({ file, path }) => file.print(path.node.callee) === 'import.meta.glob')
    .flatMap(({ file, path }) =>
      listPatterns(listArguments(path)[0])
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
