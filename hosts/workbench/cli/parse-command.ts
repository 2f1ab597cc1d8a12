import { parseArgs } from 'node:util';
import { UserError } from '../project/user-error.ts';

export const HELP = `Shows a project's React stories with actions, highlights and a measure overlay.

Usage
  previewkit dev [options]      Serve the workbench, and follow changes to the files
  previewkit build [options]    Write the workbench as a static site

Options for dev
  -p, --port PORT         Port to listen on; 0 picks a free one (default: 6006, or the next free)
      --host [HOST]       Address to listen on; alone, every address (default: 127.0.0.1)
      --open              Open the workbench in a browser

Options for build
  -o, --output-dir DIR    Folder to write (default: previewkit-static)

Options for both
  -c, --config-dir DIR    Folder with main.*, preview.* and manager.* (default: .storybook)
  -h, --help              Print this text
  -v, --version           Print the version`;

export interface DevOptions {
  configDir?: string;
  port?: number;
  host: string;
  open: boolean;
}

export interface BuildOptions {
  configDir?: string;
  outputDir: string;
}

export type Command =
  | { name: 'help' }
  | { name: 'version' }
  | ({ name: 'dev' } & DevOptions)
  | ({ name: 'build' } & BuildOptions);

const OPTIONS = {
  port: { type: 'string', short: 'p' },
  host: { type: 'string' },
  open: { type: 'boolean' },
  'output-dir': { type: 'string', short: 'o' },
  'config-dir': { type: 'string', short: 'c' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const ACCEPTED = {
  dev: ['port', 'host', 'open', 'config-dir'],
  build: ['output-dir', 'config-dir'],
};

const misuse = (problem: string) => new UserError(`${problem} See previewkit --help.`);

function parsePort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw misuse(`--port needs a number from 0 to 65535, not "${text}".`);
}

export function parseCommand(argv: string[]): Command {
  const args = argv.map((arg, index) =>
    arg === '--host' && (argv[index + 1] ?? '-').startsWith('-') ? '--host=0.0.0.0' : arg,
  );
  const { values, positionals, tokens } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const [name, extra] = positionals;
  if (values.version) return { name: 'version' };
  if (values.help || name === 'help' || !argv.length) return { name: 'help' };
  if (name !== 'dev' && name !== 'build') {
    throw misuse(
      `${name ? `"${name}" is not a command` : 'no command was given'}: use dev or build.`,
    );
  }
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!ACCEPTED[name].includes(token.name)) {
      throw misuse(`${name} has no option ${token.rawName}.`);
    }
    const hasValue = token.value && (token.inlineValue || !/^-\D/.test(token.value));
    if (token.name !== 'open' && !hasValue) throw misuse(`${token.rawName} needs a value.`);
  }
  if (extra) throw misuse(`${name} takes only options, but got "${extra}".`);

  const text = values as Record<string, string | undefined>;
  const configDir = text['config-dir'];
  if (name === 'build') {
    return { name, configDir, outputDir: text['output-dir'] ?? 'previewkit-static' };
  }
  const host = text.host ?? '127.0.0.1';
  return { name, configDir, port: parsePort(text.port), host, open: !!values.open };
}
