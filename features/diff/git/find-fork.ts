import { findBase } from './find-base.ts';
import { openRepository } from './open-repository.ts';
import { askGit } from './run-git.ts';

/** The commit at which HEAD left a revision. In Vitest and in Storybook's tools, a branch stands for that. */
export async function findFork(base: string): Promise<string> {
  const repository = await openRepository(process.cwd());
  if (base === 'HEAD') return base;
  const { commit } = await findBase(repository, base);
  return (await askGit(repository, ['merge-base', 'HEAD', commit])) ?? commit;
}
