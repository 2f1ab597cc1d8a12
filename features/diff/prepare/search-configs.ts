import { readGit } from '../git/run-git.ts';
import type { Survey } from './survey.ts';

/** Those of some words that occur in the base's config folder, or in a config file of any tool. */
export async function searchConfigs({ repository, commit, folders }: Survey, words: string[]) {
  if (!words.length) return [];
  const paths = [':(glob)**/*.config.*', ':(glob)**/.env*'];
  if (!folders.config.startsWith('..')) paths.push(`:(literal)${folders.config}`);
  const search = ['grep', '--no-color', '--no-line-number', '--no-column', '-IFohw', '-f', '-'];
  const found = await readGit(repository, [...search, commit, '--', ...paths], {
    input: words.join('\n'),
    settings: ['submodule.recurse=false'],
    allowedCode: 1,
  });
  return found.split('\n');
}
