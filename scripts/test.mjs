import { ensureInstalled, run } from './run.mjs';

const projects = (...names) => names.flatMap((name) => ['--project', name]);
const DEFAULT = { args: projects('unit', 'browser', 'e2e') };
/** The main job and the overlay cases. */
const OTHER_ENGINE = [
  ...projects('browser', 'e2e'),
  'e2e/main-job',
  'browser/highlight',
  'browser/measure',
  'browser/overlay',
];
const MODES = {
  // Every project, so that the file is found wherever it is.
  '--file': { args: [] },
  '--interop': { args: projects('interop') },
  '--slow': { args: projects('slow') },
  '--long': {
    args: [...DEFAULT.args, ...projects('slow'), '--testTimeout', '1200000'],
    env: { PREVIEWKIT_LONG: '1' },
  },
  '--firefox': { args: OTHER_ENGINE, env: { PREVIEWKIT_BROWSER: 'firefox' } },
  '--webkit': { args: OTHER_ENGINE, env: { PREVIEWKIT_BROWSER: 'webkit' } },
};

const given = process.argv.slice(2);
const { args, env } = Object.hasOwn(MODES, given[0]) ? MODES[given.shift()] : DEFAULT;

ensureInstalled();
if (!process.env.PREVIEWKIT_BUILT) run('npm', ['run', 'build']);
run('npx', ['vitest', 'run', ...args, ...given], { env: { ...process.env, ...env } });
