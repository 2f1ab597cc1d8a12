import type { TestOptions } from '../hosts/vitest/node/run-tests.ts';
import {
  DEFAULT_OUTPUT_DIR,
  DEFAULT_PARTS_DIR,
  DEFAULT_REVIEW_DIR,
} from '../server/system/output-dir.ts';
import { LOG_LEVELS } from '../server/terminal/set-up-log.ts';
import { STORY_TIMEOUT_MS } from '../stories/protocol/session-host.ts';
import type {
  AiSetupOptions,
  BuildOptions,
  DevOptions,
  DiffOptions,
  DoctorOptions,
  IndexOptions,
  InitOptions,
  InspectOptions,
} from './options.ts';
import {
  listChoices,
  parseChoice,
  parseEach,
  parseMilliseconds,
  parseObject,
  parsePort,
  parseShard,
  parseSwitch,
} from './parse-values.ts';

interface OptionSpec {
  /** In cac's form: `<value>` must be given, and `[value]` may be. */
  flags: string;
  description: string;
  default?: string | number | boolean;
  /** Whether it may be given several times. Its value is then a list. */
  repeats?: boolean;
  /** Turns what was typed into the option's value. What it throws says what is needed. */
  parse?(given: string | true): unknown;
  /** The variables that give a value where the flag is absent. The first that is set counts. */
  fallsBackOn?: string[];
  /** A variable that counts even where the flag is given, as it does in Storybook. */
  overriddenBy?: string;
}

export interface CommandSpec {
  description: string;
  /** The name of the one argument that it may take besides its options. */
  argument?: string;
  options: OptionSpec[];
  /** Flags of Storybook's that leave nothing to do here. They take no value. */
  idleFlags?: string[];
  /** For a command that takes more than its own options, and gets that as `rest`: where it goes. */
  passesOn?: string;
  /** Whether it also serves a project whose stories we cannot run. @default false */
  takesAnyFramework?: boolean;
  /** The exit code when it cannot do its job. @default 1 */
  failureCode?: number;
  /** Runs in place of `run` when the command line is refused, with the options that are text. */
  onMisuse?(given: Record<string, string>): Promise<void>;
  /** Each command's code loads only when it runs. */
  run(options: object): Promise<void>;
}

const VARIANTS = ['full', 'brief'];

const CONFIG_DIR: OptionSpec = {
  flags: '-c, --config-dir <dir>',
  description: 'Folder with main.*, preview.* and manager.* (default: .storybook)',
};

/** Of each command that Storybook has too. */
const COMMON_OPTIONS: OptionSpec[] = [
  { ...CONFIG_DIR, overriddenBy: 'SBCONFIG_CONFIG_DIR' },
  { flags: '--quiet', description: 'Print no progress', default: false },
  {
    flags: '--loglevel <level>',
    description: `The least to print: ${listChoices(LOG_LEVELS)}`,
    default: 'info',
    parse: parseChoice(LOG_LEVELS),
  },
  {
    flags: '--logfile [file]',
    description: 'Also write all output to a file; alone, debug-storybook.log',
    parse: (given) => (given === true ? 'debug-storybook.log' : given),
  },
];

const COMMON_IDLE_FLAGS = ['--debug', '--disable-telemetry', '--enable-crash-reports'];
const SITE_IDLE_FLAGS = [...COMMON_IDLE_FLAGS, '--debug-webpack', '--force-build-preview'];

const SITE_OPTIONS: OptionSpec[] = [
  ...COMMON_OPTIONS,
  { flags: '--docs', description: 'List only docs pages', default: false },
  {
    flags: '--stats-json [dir]',
    description: "In a build, write preview-stats.json; alone, into the site's folder",
  },
  { flags: '--webpack-stats-json [dir]', description: 'The same' },
  { flags: '--preview-url <url>', description: 'Not supported, and named in a warning' },
];

/** Every command and option. The parser and the help text are both made from this. */
export const COMMANDS: Record<string, CommandSpec> = {
  dev: {
    description: 'Serve the workbench, and follow changes to the files',
    options: [
      {
        flags: '-p, --port <port>',
        description: 'Port to listen on; 0 picks a free one (default: 6006, or the next free)',
        parse: parsePort,
        fallsBackOn: ['SBCONFIG_PORT', 'PORT'],
      },
      { flags: '--exact-port', description: 'Never move to the next free port', default: false },
      {
        flags: '--host [host]',
        description: 'Address to listen on, also as -h <host>; alone, every address',
        default: '127.0.0.1',
        parse: (given) => (given === true ? '0.0.0.0' : given),
        overriddenBy: 'SBCONFIG_HOSTNAME',
      },
      { flags: '--open', description: 'Open the workbench in a browser', default: false },
      { flags: '--no-open', description: 'Do not', default: false },
      {
        flags: '--ci',
        description: 'Open no browser, and move on from a --port that is taken',
        default: false,
      },
      { flags: '--initial-path [path]', description: 'Where to start, such as /docs/intro--docs' },
      { flags: '--preview-only', description: 'Start at iframe.html', default: false },
      { flags: '--smoke-test', description: 'Start, and exit at once', default: false },
      { flags: '--https', description: 'Serve HTTPS, with the files below', default: false },
      { flags: '--ssl-cert <file>', description: 'The certificate' },
      { flags: '--ssl-key <file>', description: 'Its key' },
      { flags: '--ssl-ca <files>', description: 'Its authorities, with commas between them' },
      ...SITE_OPTIONS,
    ],
    idleFlags: [...SITE_IDLE_FLAGS, '--no-version-updates'],
    run: async (options: DevOptions) => (await import('./dev.ts')).dev(options),
  },
  build: {
    description: 'Write the workbench as a static site',
    options: [
      {
        flags: '-o, --output-dir <dir>',
        description: `Folder to write (default: ${DEFAULT_OUTPUT_DIR}, or Storybook's in a script that was its)`,
        overriddenBy: 'SBCONFIG_OUTPUT_DIR',
      },
      {
        flags: '--test',
        description: 'Leave out docs pages, prop types and source maps',
        default: false,
        parse: parseSwitch,
        fallsBackOn: ['SB_TESTBUILD'],
      },
      ...SITE_OPTIONS,
    ],
    idleFlags: [...SITE_IDLE_FLAGS, '--preview-only'],
    run: async (options: BuildOptions) => (await import('./build.ts')).build(options),
  },
  index: {
    description: 'Write only the list of stories and docs pages',
    options: [
      {
        flags: '-o, --output-file <file>',
        description: 'File to write',
        default: 'index.json',
        overriddenBy: 'SBCONFIG_OUTPUT_FILE',
      },
      ...COMMON_OPTIONS,
    ],
    idleFlags: COMMON_IDLE_FLAGS,
    takesAnyFramework: true,
    run: async (options: IndexOptions) => (await import('./write-index.ts')).writeIndex(options),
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
      '--changed [base] tests only what a change reaches. File filters, --watch, --reporter, --outputFile, --coverage, --shard and the rest go to Vitest',
    run: async (options: TestOptions) =>
      (await import('../hosts/vitest/node/run-tests.ts')).runTests(options),
  },
  diff: {
    description: 'Say what a change did to each story, and why',
    argument: 'base',
    options: [
      {
        flags: '--base-site <dir>',
        description: 'Compare with a built site, in place of the git revision BASE',
      },
      {
        flags: '--all',
        description: 'Also compare the stories that the change cannot reach',
        default: false,
      },
      {
        flags: '--each <name[=a,b]>',
        description: 'Run each story in each value of a global, such as theme or viewport',
        parse: parseEach,
        repeats: true,
      },
      {
        flags: '--only <text>',
        description: 'Only stories with this in their id or file',
        repeats: true,
      },
      {
        flags: '--timeout <ms>',
        description: 'How long one story may take',
        default: STORY_TIMEOUT_MS,
        parse: parseMilliseconds,
      },
      {
        flags: '-o, --output-dir <dir>',
        description: 'Folder for the review',
        default: DEFAULT_REVIEW_DIR,
      },
      { flags: '--json <file>', description: 'Also write the result as JSON' },
      { flags: '--markdown <file>', description: 'Also write a summary for a pull request' },
      {
        flags: '--open',
        description: 'Serve the review and open it, until Ctrl+C',
        default: false,
      },
      {
        flags: '--accept [ids]',
        description: 'Accept these causes, with commas between them; alone, every cause',
        repeats: true,
      },
      {
        flags: '--shard <i/n>',
        description: `Compare one share of the stories, and keep it in ${DEFAULT_PARTS_DIR}`,
        parse: parseShard,
      },
      {
        flags: '--reporter <name>',
        description: 'Only blob, as in a shard of test',
        parse: parseChoice(['blob']),
      },
      {
        flags: '--merge-reports [dir]',
        description: 'Make one result from those of the shards',
        parse: (given) => (given === true ? DEFAULT_PARTS_DIR : given),
      },
      ...COMMON_OPTIONS,
    ],
    idleFlags: COMMON_IDLE_FLAGS,
    failureCode: 2,
    onMisuse: async (given) => (await import('./diff-outputs.ts')).removeNamedOutputs(given),
    run: async (options: DiffOptions) => (await import('./diff.ts')).diff(options),
  },
  inspect: {
    description: 'Say what one story shows and does',
    argument: 'story_id',
    options: [
      { flags: '--screenshot <file>', description: 'Also write its picture, as a PNG' },
      { flags: '--json', description: 'Print the result as JSON', default: false },
      { flags: '--selector <css>', description: 'Give the box model of what matches' },
      {
        flags: '--args <json>',
        description: 'Args to set, such as {"size":"small"}',
        parse: parseObject,
      },
      {
        flags: '--globals <json>',
        description: 'Globals to set, such as {"theme":"dark"}',
        parse: parseObject,
      },
      CONFIG_DIR,
    ],
    failureCode: 2,
    run: async (options: InspectOptions) => (await import('./inspect.ts')).inspect(options),
  },
  init: {
    description: "Set a package up for stories, with its app's providers and CSS",
    options: [
      { flags: '-y, --yes', description: 'Go ahead without asking', default: false },
      { flags: '--dry-run', description: 'Only show what would be done', default: false },
    ],
    run: async (options: InitOptions) => (await import('./init.ts')).init(options),
  },
  doctor: {
    description: "Say what works, what is lost, and which of Storybook's packages can go",
    options: [CONFIG_DIR],
    run: async (options: DoctorOptions) => (await import('./doctor.ts')).doctor(options),
  },
  'ai setup': {
    description: 'Print instructions for a coding agent to finish the set-up',
    options: [
      {
        flags: '--variant <name>',
        description: `The wording: ${listChoices(VARIANTS)}`,
        default: 'full',
        parse: parseChoice(VARIANTS),
      },
      CONFIG_DIR,
    ],
    run: async (options: AiSetupOptions) => (await import('./ai-setup.ts')).aiSetup(options),
  },
};
