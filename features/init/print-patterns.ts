import { globSync } from 'tinyglobby';
import { BLOCKS_IMPORT } from '../../server/mdx/mdx-tree.ts';
import { readText } from '../../server/system/read-text.ts';
import { quote } from './app/guess-value.ts';

/** Where the app has MDX of its own, such as a blog's posts, only its docs pages are named. */
function listPagePatterns(root: string, start: string): string[] {
  const pattern = `${start}**/*.mdx`;
  const files = globSync(pattern, { cwd: root, ignore: '**/node_modules/**' }).sort();
  const pages = files.filter((file) => BLOCKS_IMPORT.test(readText(`${root}/${file}`).text));
  return pages.length === files.length ? [pattern] : pages;
}

/**
 * The list for `stories` in a new `main.*`.
 * @param starts The folders to search, from `root`, each with a slash at its end. `''` is `root`.
 * @param endings Those of story files, such as `js|ts`.
 */
export function printPatterns(root: string, starts: string[], endings: string): string {
  const patterns = starts.flatMap((start) => [
    ...listPagePatterns(root, start),
    `${start}**/*.stories.@(${endings})`,
  ]);
  return `[${patterns.map((pattern) => quote(`../${pattern}`)).join(', ')}]`;
}
