import { readOwnPackage } from '../project/own-package.ts';
import { UserError } from '../project/user-error.ts';
import { HELP, parseCommand } from './parse-command.ts';

/** Runs the command line, and resolves with its exit code. A dev server keeps running after that. */
export async function runCli(argv: string[]): Promise<number> {
  try {
    const command = parseCommand(argv);
    if (command.name === 'help') console.log(HELP);
    else if (command.name === 'version') console.log(readOwnPackage().version);
    else if (command.name === 'dev') await (await import('./dev.ts')).dev(command);
    else await (await import('./build.ts')).build(command);
    return 0;
  } catch (error) {
    console.error(error instanceof UserError ? `previewkit: ${error.message}` : error);
    return 1;
  }
}
