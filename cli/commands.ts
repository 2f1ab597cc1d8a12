import type { TestOptions } from '../hosts/vitest/node/run-tests.ts';
import { DEFAULT_OUTPUT_DIR } from '../server/system/output-dir.ts';
import type { AiSetupOptions, BuildOptions, DevOptions, InitOptions } from './options.ts';

interface OptionSpec {
  /** In cac's form: `<value>` must be given, and `[value]` may be. */
  flags: string;
  description: string;
  default?: string | boolean;
  /** Turns what was typed into the option's value. What it throws says what is needed. */
  parse?(given: string | true): unknown;
}

export interface CommandSpec {
  description: string;
  options: OptionSpec[];
  /** For a command that takes more than its own options, and gets that as `rest`: where it goes. */
  passesOn?: string;
  /** Each command's code loads only when it runs. */
  run(options: never): Promise<void>;
}

const HIGHEST_PORT = 65_535;

function parsePort(given: string | true): number {
  if (/^\d+$/.test(String(given)) && Number(given) <= HIGHEST_PORT) return Number(given);
  throw new Error(`needs a number from 0 to ${HIGHEST_PORT}, not "${given}"`);
}

const VARIANTS = ['full', 'brief'];

function parseVariant(given: string | true): string {
  if (VARIANTS.includes(String(given))) return String(given);
  throw new Error(`needs ${VARIANTS.join(' or ')}, not "${given}"`);
}

const CONFIG_DIR: OptionSpec = {
  flags: '-c, --config-dir <dir>',
  description: 'Folder with main.*, preview.* and manager.* (default: .storybook)',
};

/** Every command and option. The parser and the help text are both made from this. */
export const COMMANDS: Record<string, CommandSpec> = {
  dev: {
    description: 'Serve the workbench, and follow changes to the files',
    options: [
      {
        flags: '-p, --port <port>',
        description: 'Port to listen on; 0 picks a free one (default: 6006, or the next free)',
        parse: parsePort,
      },
      {
        flags: '--host [host]',
        description: 'Address to listen on; alone, every address',
        default: '127.0.0.1',
        parse: (given) => (given === true ? '0.0.0.0' : given),
      },
      { flags: '--open', description: 'Open the workbench in a browser', default: false },
      CONFIG_DIR,
    ],
    run: async (options: DevOptions) => (await import('./dev.ts')).dev(options),
  },
  build: {
    description: 'Write the workbench as a static site',
    options: [
      {
        flags: '-o, --output-dir <dir>',
        description: 'Folder to write',
        default: DEFAULT_OUTPUT_DIR,
      },
      CONFIG_DIR,
    ],
    run: async (options: BuildOptions) => (await import('./build.ts')).build(options),
  },
  test: {
    description: 'Test each story in Chromium',
    options: [
      {
        flags: '--ghost',
        description: 'Test the exported components, without stories',
        default: false,
      },
      {
        flags: '--url <url>',
        description: 'Where the workbench runs, for the address in a failure',
      },
      CONFIG_DIR,
    ],
    passesOn:
      'File filters, --watch, --reporter, --outputFile, --coverage, --shard and the rest go to Vitest',
    run: async (options: TestOptions) =>
      (await import('../hosts/vitest/node/run-tests.ts')).runTests(options),
  },
  init: {
    description: "Set a package up for stories, with its app's providers and CSS",
    options: [
      { flags: '-y, --yes', description: 'Go ahead without asking', default: false },
      { flags: '--dry-run', description: 'Only show what would be done', default: false },
    ],
    run: async (options: InitOptions) => (await import('./init.ts')).init(options),
  },
  'ai setup': {
    description: 'Print instructions for a coding agent to finish the set-up',
    options: [
      {
        flags: '--variant <name>',
        description: `The wording: ${VARIANTS.join(' or ')}`,
        default: 'full',
        parse: parseVariant,
      },
      CONFIG_DIR,
    ],
    run: async (options: AiSetupOptions) => (await import('./ai-setup.ts')).aiSetup(options),
  },
};
