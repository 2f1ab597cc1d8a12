import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { runTool } from './run-tool.ts';

/** The base's lockfile. */
export interface Lockfile {
  /** From the root. */
  path: string;
  text: string;
}

/** Each is frozen, runs no script, and gives up soon where there is no network. */
const COMMANDS = {
  npm: 'npm ci --ignore-scripts --include=dev --prefer-offline --no-audit --no-fund --no-update-notifier --fetch-retries=0 --fetch-timeout=30000',
  pnpm: 'pnpm install --frozen-lockfile --ignore-scripts --prefer-offline --config.fetch-retries=0 --config.fetch-timeout=30000',
  yarn: 'yarn install --frozen-lockfile --ignore-scripts --prefer-offline --non-interactive --production=false --network-timeout 10000',
  berry: 'yarn install --immutable --mode=skip-build',
  bun: 'bun install --frozen-lockfile --ignore-scripts',
};

const ENV = {
  // It would leave out the packages for development.
  NODE_ENV: undefined,
  COREPACK_ENABLE_DOWNLOAD_PROMPT: '0',
  YARN_ENABLE_TELEMETRY: '0',
  YARN_HTTP_RETRY: '0',
  YARN_HTTP_TIMEOUT: '30000',
};

function chooseCommand({ path, text }: Lockfile): string {
  const name = posix.basename(path);
  if (name === 'yarn.lock') return /^__metadata:/m.test(text) ? COMMANDS.berry : COMMANDS.yarn;
  if (name === 'pnpm-lock.yaml') return COMMANDS.pnpm;
  return name.startsWith('bun') ? COMMANDS.bun : COMMANDS.npm;
}

/** The line of a package manager's output that says the most. */
function findReason(output: string): string {
  const lines = output.split('\n').map((line) => line.trim());
  const faults = lines.filter((line) => /err|fail|not found/i.test(line));
  const reason = faults.find((line) => line.split(' ').length > 5) ?? faults[0] ?? lines.at(-1);
  // A registry's address may hold a password, and a note ends up in a pull request.
  return `${reason}`.replace(/\/\/[^/\s]*@/g, '//').slice(0, 200);
}

/**
 * Installs the base's packages in a checkout that has no links yet. It resolves with why that
 * failed, if it did.
 */
export async function installBase(lockfile: Lockfile, checkout: string, signal: AbortSignal) {
  const cwd = join(checkout, posix.dirname(lockfile.path));
  const run = async (line: string) => {
    const output = await runTool(line, { cwd, signal, env: ENV });
    return output && `\`${line.replace(/ -.*/, '')}\` failed (${findReason(output)})`;
  };
  const fault = await run(chooseCommand(lockfile));
  // It runs as a script as a rule. Without it, every patched package would seem changed.
  const hasPatches = ['patches', 'node_modules/.bin/patch-package'].every((path) =>
    existsSync(join(cwd, path)),
  );
  return fault ?? (hasPatches ? run('patch-package --error-on-fail') : undefined);
}
