import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { endShell, startShell } from '../../../server/system/start-shell.ts';
import { getEnvWithoutGit } from '../git/run-git.ts';
import { listUpward } from './survey.ts';

/** For an install, or for the build of one package. */
const MAX_TOOL_MINUTES = 10;
const KEPT_OUTPUT = 3000;

const IS_WINDOWS = process.platform === 'win32';

/** `npm run` and its like set these, which would point a package manager at the working tree. */
const SCRIPT_VARIABLES =
  /^(npm_(package|lifecycle)_.*|npm_config_(local_prefix|prefix|workspaces?|filter|recursive|dir)|PROJECT_CWD|PNPM_SCRIPT_SRC_DIR|NODE_PATH)$/i;

function createEnv(cwd: string, more: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const own = Object.entries(getEnvWithoutGit()).filter(([name]) => !SCRIPT_VARIABLES.test(name));
  // On Windows it is `Path`, and a second spelling would be ignored.
  const [pathName, path] = own.find(([name]) => name.toUpperCase() === 'PATH') ?? ['PATH'];
  const bins = listUpward(cwd).map((dir) => join(dir, 'node_modules/.bin'));
  return {
    ...Object.fromEntries(own),
    [pathName]: [...bins, path].join(delimiter),
    PWD: cwd,
    INIT_CWD: cwd,
    // Or `pnpm run` may install, through the checkout's links.
    npm_config_verify_deps_before_run: 'false',
    pnpm_config_verify_deps_before_run: 'false',
    ...more,
  };
}

export interface ToolOptions {
  cwd: string;
  signal: AbortSignal;
  env?: NodeJS.ProcessEnv;
}

/** Runs a line in the shell as a package's script is run. It resolves with why it failed, if it did. */
export function runTool(line: string, { cwd, signal, env = {} }: ToolOptions) {
  return new Promise<string | undefined>((resolve, reject) => {
    signal.throwIfAborted();
    const child = startShell(line, 'pipe', { cwd, env: createEnv(cwd, env) });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text) => {
        output = (output + text).slice(-KEPT_OUTPUT);
      });
    }
    const stop = () => endShell(child, 'SIGKILL');
    const timer = setTimeout(() => {
      output = `It did not end within ${MAX_TOOL_MINUTES} minutes.`;
      stop();
    }, MAX_TOOL_MINUTES * 60_000);
    signal.addEventListener('abort', stop);
    child.on('error', (error) => {
      output = error.message;
    });
    // A process that it left behind would hold its output open.
    if (!IS_WINDOWS) child.on('exit', stop);
    child.on('close', (code) => {
      clearTimeout(timer);
      signal.removeEventListener('abort', stop);
      if (signal.aborted) return reject(signal.reason);
      const reason = stripVTControlCharacters(output).trim() || `It ended with code ${code}.`;
      resolve(code === 0 ? undefined : reason);
    });
  });
}
