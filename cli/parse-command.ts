import { type CAC, type Command, cac } from 'cac';
import { UserError } from '../server/system/user-error.ts';
import { COMMANDS, type CommandSpec } from './commands.ts';

const SUMMARY = "Shows, documents and tests a project's React stories.";

/** Goes before each value. cac would read a folder named 007 as 7, and the port -1 as a flag. */
const AS_TEXT = '\0';

const misuse = (problem: string) => new UserError(`${problem} See previewkit --help.`);

function createCli(): CAC {
  const cli = cac('previewkit');
  for (const [name, { description, options }] of Object.entries(COMMANDS)) {
    const command = cli.command(name, description);
    for (const option of options)
      command.option(option.flags, option.description, { default: option.default });
  }
  return cli.option('-h, --help', 'Print this text').option('-v, --version', 'Print the version');
}

/** Prints every command with its options. cac's own help shows one command at a time. */
export function formatHelp(): string {
  const { commands, globalCommand } = createCli();
  const toRows = ({ options }: Command) =>
    options.map(({ rawName, description, config }) => {
      const shown = config.default ? ` (default: ${config.default})` : '';
      return `  ${rawName.padEnd(28)}${description}${shown}`;
    });
  const toNote = ({ name }: Command) => {
    const { passesOn, idleFlags } = COMMANDS[name] ?? {};
    const idle = idleFlags && `Accepted, with nothing to do: ${idleFlags.join(', ')}`;
    return [passesOn, idle].filter(Boolean).map((text) => `  ${text}`);
  };
  const toUsage = ({ name }: Command) => {
    const { argument } = COMMANDS[name] ?? {};
    return argument ? `${name} [${argument.toUpperCase()}]` : name;
  };
  const sections = commands.map((command) =>
    [
      `previewkit ${toUsage(command)} [options]: ${command.description}`,
      ...toRows(command),
      ...toNote(command),
    ].join('\n'),
  );
  return [SUMMARY, ...sections, ['With any command', ...toRows(globalCommand)].join('\n')].join(
    '\n\n',
  );
}

function markValue(arg: string): string {
  if (Object.hasOwn(COMMANDS, arg)) return arg;
  if (arg.startsWith('--')) return arg.replace('=', `=${AS_TEXT}`);
  // A short option may have its value attached, as in `-p6006`.
  if (/^-\D/.test(arg)) return arg.replace(/^(-[^hv])=?(?=.)/, `$1=${AS_TEXT}`);
  return AS_TEXT + arg;
}

const unmark = (value: unknown) => (typeof value === 'string' ? value.replace(AS_TEXT, '') : value);

const readFlag = (arg: string) => /^--[^=]+|^-[^\d-]/.exec(arg)?.[0];

type Env = Record<string, string | undefined>;

function readOptions(cli: CAC, command: Command, spec: CommandSpec, argv: string[], env: Env) {
  const flags = argv.map(readFlag).filter((flag) => !!flag);
  const findOption = (flag = '') =>
    command.options.find(({ rawName }) => rawName.split(/[ ,]+/).includes(flag));
  const unknown = flags.find((flag) => !findOption(flag));
  if (unknown) throw misuse(`${command.name} has no option ${unknown}.`);

  const entries = command.options.map((option, index) => {
    const { parse, repeats, overriddenBy, fallsBackOn = [] } = spec.options[index] ?? {};
    const flag = flags.findLast((each) => findOption(each) === option);
    const variable = [overriddenBy, ...(flag ? [] : fallsBackOn)].find((name) => name && env[name]);
    const all = variable ? [env[variable]] : [cli.options[option.name]].flat().map(unmark);
    if (!flag && !variable) return [option.name, repeats ? [] : all.at(-1)];
    const read = (given: unknown) => {
      if (given === '' || (given === true && option.required))
        throw misuse(`${flag} needs a value.`);
      try {
        return parse?.(given as string | true) ?? given;
      } catch (error) {
        throw misuse(
          `${variable ?? /--\S+/.exec(option.rawName)?.[0]} ${(error as Error).message}.`,
        );
      }
    };
    // Of any other option that is given twice, the last counts.
    return [option.name, repeats ? all.map(read) : read(all.at(-1))];
  });
  return Object.fromEntries(entries);
}

/** Makes one argument of a command's two words, such as `ai setup`. */
function joinName(argv: string[]): string[] {
  const name = argv.slice(0, 2).join(' ');
  return Object.hasOwn(COMMANDS, name) ? [name, ...argv.slice(2)] : argv;
}

/** Takes out what a command passes on to another program. */
function splitArgs(argv: string[]): { own: string[]; rest?: string[] } {
  const [name = '', ...args] = argv;
  const spec = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!spec?.passesOn) return { own: argv };
  const known = [...spec.options.map(({ flags }) => flags), '-h, --help', '-v, --version'];
  const [own, rest]: [string[], string[]] = [[name], []];
  let isValue = false;
  for (const arg of args) {
    const flags = known.find((each) => each.split(/[ ,]+/).includes(readFlag(arg) ?? ''));
    (flags || isValue ? own : rest).push(arg);
    isValue = !!flags?.includes('<') && arg === readFlag(arg);
  }
  return { own, rest };
}

/** Rewrites what a script that was Storybook's may have, and cac would not take. */
function fromStorybook(argv: string[]): string[] {
  const [name = ''] = argv;
  const idleFlags = Object.hasOwn(COMMANDS, name) && COMMANDS[name]?.idleFlags;
  if (!idleFlags) return argv;
  // pnpm hands on the `--` before a script's arguments.
  const args = argv.filter((arg) => arg !== '--' && !idleFlags.includes(readFlag(arg) ?? ''));
  if (name !== 'dev') return args;
  return args.map((arg, index) =>
    arg === '-h' && /^[^-]/.test(args[index + 1] ?? '')
      ? '--host'
      : arg.replace(/^-h=?(?=.)/, '--host='),
  );
}

function readLine(given: string[]) {
  const { own: argv, rest } = splitArgs(fromStorybook(joinName(given)));
  const cli = createCli();
  const { args, options } = cli.parse(['node', 'previewkit', ...argv.map(markValue)], {
    run: false,
  });
  const command = cli.matchedCommand;
  const spec = command && COMMANDS[command.name];
  return { argv, rest, cli, command, spec, args: args.map(unmark), options };
}

/** What can be told of any command line, also of one that `parseCommand` refuses. */
export function skimCommand(given: string[]): {
  spec?: CommandSpec;
  texts: Record<string, string>;
} {
  const { spec, options } = readLine(given);
  const texts = Object.entries(options).flatMap(([name, value]) => {
    const last = unmark([value].flat().at(-1));
    return last && typeof last === 'string' ? [[name, last]] : [];
  });
  return { spec, texts: Object.fromEntries(texts) };
}

/** The name of a command, of `help` or of `version`, with the command's options. */
export function parseCommand(
  given: string[],
  env: Env = {},
): { name: string; [option: string]: unknown } {
  const { argv, rest, cli, command, spec, args, options } = readLine(given);
  const [first, second] = args;
  if (options.version) return { name: 'version' };
  if (options.help || (!command && first === 'help') || !argv.length) return { name: 'help' };
  if (!command || !spec) {
    const problem = first ? `"${first}" is not a command` : 'no command was given';
    throw misuse(`${problem}: use one of ${Object.keys(COMMANDS).join(', ')}.`);
  }
  const values = readOptions(cli, command, spec, argv, env);
  const { argument } = spec;
  if (!argument && first) throw misuse(`${command.name} takes only options, but got "${first}".`);
  if (argument && second !== undefined)
    throw misuse(`${command.name} takes one ${argument}, but got "${first}" and "${second}".`);
  // As from a variable that is not set.
  if (argument && first === '') throw misuse(`the ${argument} of ${command.name} is empty.`);
  return {
    name: command.name,
    ...values,
    ...(argument && { [argument]: first }),
    ...(rest && { rest }),
  };
}
