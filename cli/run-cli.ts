import { refuseOtherFramework } from '../frameworks/node/refuse-framework.ts';
import { readOwnPackage } from '../server/system/own-package.ts';
import { UserError } from '../server/system/user-error.ts';
import { COMMANDS, type CommandSpec } from './commands.ts';
import { formatHelp, parseCommand, skimCommand } from './parse-command.ts';

async function runCommand(spec: CommandSpec, options: { configDir?: string }): Promise<void> {
  if (!spec.takesAnyFramework) await refuseOtherFramework(process.cwd(), options.configDir);
  await spec.run(options);
}

/** Runs the command line, and resolves with its exit code. A dev server keeps running after that. */
export async function runCli(argv: string[]): Promise<number> {
  let isRead = false;
  try {
    const { name, ...options } = parseCommand(argv, process.env);
    isRead = true;
    if (name === 'help') console.log(formatHelp());
    else if (name === 'version') console.log(readOwnPackage().version);
    else await runCommand(COMMANDS[name] as CommandSpec, options);
    // Vitest sets this itself when a test fails.
    return Number(process.exitCode ?? 0);
  } catch (error) {
    console.error(error instanceof UserError ? `previewkit: ${error.message}` : error);
    const { spec, texts } = skimCommand(argv);
    if (!isRead) await spec?.onMisuse?.(texts).catch(console.error);
    return spec?.failureCode ?? 1;
  }
}
