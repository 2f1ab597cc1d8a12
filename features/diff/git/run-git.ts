import { spawn } from 'node:child_process';
import { devNull } from 'node:os';
import { UserError } from '../../../server/system/user-error.ts';

/** Where git runs. */
export interface GitPlace {
  dir: string;
  env?: NodeJS.ProcessEnv;
}

export class GitError extends UserError {
  /** What git itself printed. */
  readonly stderr: string;

  constructor(command: string, stderr: string) {
    super(`\`git ${command}\` failed.`, stderr);
    this.stderr = stderr;
  }
}

/** A hook gets these. They are wrong in any other folder, and for any other index. */
const HOOK_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|\w+_PATHSPECS)$/;

/** This process's variables, without those that point git at one repository. */
export const getEnvWithoutGit = (): NodeJS.ProcessEnv =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.test(name)));

const SETTINGS = [
  // Even a write to a private index runs a hook.
  `core.hooksPath=${devNull}`,
  'core.fsmonitor=',
  // Half of a split index would be written into the user's repository.
  'core.splitIndex=false',
  'core.longpaths=true',
  'gc.auto=0',
  'maintenance.auto=false',
].flatMap((setting) => ['-c', setting]);

export interface GitOptions {
  input?: string;
  /** Each is `name=value`. */
  settings?: string[];
  /** An exit code that is no failure, as 1 is for `diff` and `grep`. */
  allowedCode?: number;
}

/** Runs git so that it takes no lock, runs no hook and asks no question. */
export function runGit(
  { dir, env }: GitPlace,
  args: string[],
  { input, settings = [], allowedCode }: GitOptions = {},
): Promise<Buffer> {
  const quiet = { GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C', LANGUAGE: 'C' };
  const child = spawn('git', [...SETTINGS, ...settings.flatMap((each) => ['-c', each]), ...args], {
    cwd: dir,
    env: { ...getEnvWithoutGit(), ...quiet, ...env },
    windowsHide: true,
  });
  return new Promise((resolve, reject) => {
    const output: Buffer[] = [];
    const errors: Buffer[] = [];
    child.on('error', (error: NodeJS.ErrnoException) =>
      reject(
        error.code === 'ENOENT'
          ? new UserError(
              'git was not found, and it is needed to get the base. Install git and put it on the PATH. Without git, `previewkit diff --base-site DIR` compares with a built site.',
            )
          : new UserError('git could not be started.', error),
      ),
    );
    child.on('close', (code) =>
      code === 0 || code === allowedCode
        ? resolve(Buffer.concat(output))
        : reject(new GitError(args[0] ?? '', `${Buffer.concat(errors)}`)),
    );
    child.stdout.on('data', (chunk) => output.push(chunk));
    child.stderr.on('data', (chunk) => errors.push(chunk));
    // If git ends before it has read everything, its exit code tells why.
    child.stdin.on('error', () => {}).end(input);
  });
}

/** What git prints, without the last end of line. */
export const readGit = async (place: GitPlace, args: string[], options?: GitOptions) =>
  `${await runGit(place, args, options)}`.replace(/\r?\n$/, '');

/** For a question that git answers with no by failing. */
export const askGit = (place: GitPlace, args: string[]): Promise<string | undefined> =>
  readGit(place, args).catch((error) => {
    if (error instanceof GitError) return undefined;
    throw error;
  });

/** The items that git prints with `-z`. */
export const listGit = async (place: GitPlace, args: string[], options?: GitOptions) =>
  `${await runGit(place, args, options)}`.split('\0').slice(0, -1);
