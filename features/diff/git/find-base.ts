import { UserError } from '../../../server/system/user-error.ts';
import type { Repository } from './open-repository.ts';
import { askGit, readGit } from './run-git.ts';

export interface Revision {
  /** The branch, or the revision as the user wrote it. */
  label: string;
  commit: string;
}

/** The branch that a pull request goes into, on GitHub, GitLab, Bitbucket, Azure, Buildkite and Jenkins. */
const TARGET_VARIABLES = [
  'GITHUB_BASE_REF',
  'CI_MERGE_REQUEST_TARGET_BRANCH_NAME',
  'BITBUCKET_PR_DESTINATION_BRANCH',
  'SYSTEM_PULLREQUEST_TARGETBRANCH',
  'BUILDKITE_PULL_REQUEST_BASE_BRANCH',
  'CHANGE_TARGET',
];

const NAME_ONE = 'name a revision: previewkit diff BASE';

interface Refs {
  /** Each branch's full name, and what it points to if it is symbolic. */
  targets: Map<string, string>;
  /** With the most trusted first. */
  remotes: string[];
}

async function readRefs(repository: Repository): Promise<Refs> {
  const [lines, remotes] = await Promise.all([
    readGit(repository, [
      'for-each-ref',
      '--format=%(refname) %(symref)',
      'refs/heads',
      'refs/remotes',
    ]),
    readGit(repository, ['remote']),
  ]);
  const all = remotes.split('\n').filter(Boolean);
  const usual = ['origin', 'upstream'].filter((name) => all.includes(name));
  const pairs = lines.split('\n').map((line) => line.split(' '));
  return {
    targets: new Map(pairs.map(([name = '', target = '']) => [name, target])),
    remotes: usual.length ? usual : [...all, 'origin'],
  };
}

const listCopies = ({ targets, remotes }: Refs, branch: string) =>
  ['heads', ...remotes.map((remote) => `remotes/${remote}`)]
    .map((place) => `refs/${place}/${branch}`)
    .filter((name) => targets.has(name));

/** A shallow clone has one branch as a rule, so a plain `git fetch` would not bring another. */
function describeFetch({ isShallow }: Repository, { remotes }: Refs, branch = '*'): string {
  const [remote] = remotes;
  const refspec = `"+refs/heads/${branch}:refs/remotes/${remote}/${branch}"`;
  return `Run: git fetch ${isShallow ? '--unshallow ' : ''}${remote} ${refspec}\nIn GitHub Actions, give actions/checkout \`fetch-depth: 0\`.`;
}

const findCommit = async (repository: Repository, revision: string) => {
  if (revision.startsWith('-') || revision.includes('\0')) return undefined;
  // In two steps, since a suffix would become part of a search such as `:/fix`.
  const id = await askGit(repository, ['rev-parse', '--verify', '--quiet', revision]);
  if (!id || id.startsWith('^')) return undefined;
  return askGit(repository, ['rev-parse', '--verify', '--quiet', `${id}^{commit}`]);
};

async function findGiven(repository: Repository, label: string): Promise<Revision> {
  const commit = await findCommit(repository, label);
  if (commit) return { label, commit };
  const refs = await readRefs(repository);
  const unknown = `git knows no revision "${label}"`;
  const [copy] = listCopies(refs, label);
  if (copy) throw new UserError(`${unknown}. Use ${copy.replace(/^refs\/\w+\//, '')}.`);
  if (label.includes('..')) {
    throw new UserError(
      `"${label}" is a range. Name one revision, which is compared with the working tree.`,
    );
  }
  throw new UserError(
    repository.isShallow
      ? `${unknown} in this shallow clone, which has only part of the history. ${describeFetch(repository, refs)}`
      : `${unknown}. Name a branch, a tag or a commit. If it is only on the remote, run \`git fetch\` first.`,
  );
}

async function findDefaultBranch(repository: Repository, refs: Refs): Promise<string> {
  const variable = TARGET_VARIABLES.find((name) => process.env[name]);
  const target = variable && process.env[variable]?.replace(/^refs\/heads\//, '');
  if (target) {
    if (listCopies(refs, target).length) return target;
    throw new UserError(
      `${variable} names the branch ${target}, which this ${repository.isShallow ? 'shallow ' : ''}clone does not have. ${describeFetch(repository, refs, target)}`,
    );
  }
  const branch = [
    process.env.CI_DEFAULT_BRANCH,
    ...refs.remotes.map((remote) =>
      refs.targets.get(`refs/remotes/${remote}/HEAD`)?.slice(`refs/remotes/${remote}/`.length),
    ),
    'main',
    'master',
    await askGit(repository, ['config', 'init.defaultBranch']),
  ].find((name) => name && listCopies(refs, name).length);
  if (branch) return branch;
  throw new UserError(
    repository.isShallow
      ? `this shallow clone does not have the default branch. ${describeFetch(repository, refs)}`
      : `no default branch was found: there is no origin/HEAD, main or master. Run \`git remote set-head origin --auto\`, or ${NAME_ONE}`,
  );
}

/** The given revision, or else the merge base of HEAD with the default branch. */
export async function findBase(repository: Repository, given?: string): Promise<Revision> {
  const [head, refs] = await Promise.all([findCommit(repository, 'HEAD'), readRefs(repository)]);
  if (given !== undefined && (head || given !== 'HEAD')) return findGiven(repository, given);
  if (!head) {
    throw new UserError(
      'this branch has no commits yet, so there is nothing to compare with. Commit your files first.',
    );
  }
  const label = await findDefaultBranch(repository, refs);
  // Either the local branch or the remote's may be behind. Given both, git finds the later base.
  const commit = await askGit(repository, ['merge-base', head, ...listCopies(refs, label)]);
  if (commit) return { label, commit };
  throw new UserError(
    repository.isShallow
      ? `this shallow clone does not have the commit at which HEAD left ${label}. ${describeFetch(repository, refs, label)}`
      : `HEAD and ${label} have no commit in common. To compare anyway, ${NAME_ONE}`,
  );
}
