import { type ChildProcess, fork } from 'node:child_process';
import { getBuiltFile } from './own-package.ts';
import { UserError } from './user-error.ts';

type Answer<Result> = { result: Result } | { error: string };

/** How much of a child's output is kept, to explain an end without an answer. */
const KEPT_OUTPUT = 4000;

export interface ChildOptions {
  cwd: string;
  /** What the child does, such as `the build`. */
  job: string;
  env?: NodeJS.ProcessEnv;
  signal?: AbortSignal;
  /** Gets the process, for a job that has more to say than its answer. */
  onStart?(child: ChildProcess): void;
}

function startChild(name: string, request: object, { cwd, env, job }: ChildOptions): ChildProcess {
  try {
    return fork(getBuiltFile(name), [JSON.stringify(request)], {
      cwd,
      env,
      // Two processes cannot share a debugger's port, and `--eval` would run the script again.
      execArgv: process.execArgv.filter((flag) => flag.startsWith('--max-old-space-size=')),
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'E2BIG') throw error;
    throw new UserError(`${job} could not start, since its options are too long. Give fewer.`);
  }
}

/**
 * Runs one of our built modules in a quiet process, in which it calls `answerParent`. It settles
 * once that process has ended, so nothing is still being written.
 */
export function runChild<Result>(
  name: string,
  request: object,
  options: ChildOptions,
): Promise<Result> {
  const { job, signal, onStart } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const child = startChild(name, request, options);
    onStart?.(child);
    let output = '';
    let answer: Answer<Result> | undefined;
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text) => {
        output = (output + text).slice(-KEPT_OUTPUT);
      });
    }
    const stop = () => child.connected && child.disconnect();
    signal?.addEventListener('abort', stop, { once: true });
    child.on('message', (message) => {
      // A project's config or plugin may send messages of its own.
      if (!Object.hasOwn(Object(message), 'previewkit')) return;
      answer = (message as { previewkit: Answer<Result> }).previewkit;
      stop();
    });
    child.on('error', (error) => reject(new UserError(`${job} could not start.`, error)));
    child.on('exit', (code, killedBy) => {
      signal?.removeEventListener('abort', stop);
      // A process that a plugin started may hold these open.
      child.stdout?.destroy();
      child.stderr?.destroy();
      if (signal?.aborted) reject(signal.reason);
      else if (!answer)
        reject(new UserError(`${job} ended early, with ${killedBy ?? `code ${code}`}.`, output));
      else if ('error' in answer) reject(new UserError(answer.error));
      else resolve(answer.result);
    });
  });
}

/** The child's side of `runChild`. The process ends when its parent hangs up, or is killed. */
export async function answerParent<Request, Result>(
  work: (request: Request) => Promise<Result>,
): Promise<void> {
  const send = process.send?.bind(process);
  // By `exit`, so that its listeners can clean up.
  for (const event of ['disconnect', 'SIGINT', 'SIGTERM']) process.on(event, () => process.exit());
  if (!process.connected) process.exit();
  // Output has nowhere to go once the parent is gone.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  const answer: Answer<Result> = await work(JSON.parse(process.argv[2] ?? '')).then(
    (result) => ({ result }),
    (error) => ({ error: error instanceof UserError ? error.message : `${error?.stack ?? error}` }),
  );
  send?.({ previewkit: answer });
}
