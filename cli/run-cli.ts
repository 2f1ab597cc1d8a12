import { readOwnPackage } from '../server/system/own-package.ts';
import { UserError } from '../server/system/user-error.ts';
import { COMMANDS } from './commands.ts';
import { formatHelp, parseCommand } from './parse-command.ts';

/** Runs the command line, and resolves with its exit code. A dev server keeps running after that. */
export async function runCli(argv: string[]): Promise<number> {
  try {
    const { name, ...options } = parseCommand(argv, process.env);
    if (name === 'help') console.log(formatHelp());
    else if (name === 'version') console.log(readOwnPackage().version);
    else await COMMANDS[name]?.run(options as never);
    // Vitest sets this itself when a test fails.
    return Number(process.exitCode ?? 0);
  } catch (error) {
    console.error(error instanceof UserError ? `previewkit: ${error.message}` : error);
    return 1;
  }
}
