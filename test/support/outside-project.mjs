import { execFile, spawn } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { root } from '../../scripts/run.mjs';
import { withLockfile } from './lockfiles.mjs';
import { serveFiles } from './serve-files.mjs';

/** The environment of a user's shell: without what Vitest and `npm run` add. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(VITEST|NODE_ENV$|TEST$|npm_(package|lifecycle|config_local))/.test(name),
    ),
  ),
  BROWSER: 'none',
  STORYBOOK_DISABLE_TELEMETRY: '1',
  npm_config_prefer_offline: 'true',
};

/** A folder outside the checkout, where the package is installed as a user would install it. */
export function createOutsideProject() {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'previewkit-')));
  const stops = [];

  async function exec(command, args, cwd = '.') {
    try {
      const options = { cwd: join(dir, cwd), env, maxBuffer: 2 ** 26 };
      return (await promisify(execFile)(command, args, options)).stdout;
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`);
    }
  }

  /** Runs an install from a stored lockfile. `file` is the package manager's name for its own. */
  async function locked(name, file, install) {
    const registry = (await exec('npm', ['config', 'get', 'registry'])).trim().replace(/\/?$/, '/');
    await withLockfile({ name, file: join(dir, file), registry }, install);
  }

  /** Installs the project's own packages and `others`, such as `vite@8`, from the lockfile `name`. */
  function install(name, others, ...args) {
    const file = join(dir, 'package.json');
    const manifest = JSON.parse(readFileSync(file, 'utf8'));
    // On its command line, npm would take the newest version of each.
    const added = others
      .map((each) => each.split(/(?<=.)@/))
      .map(([key, range = '*']) => [key, range]);
    manifest.dependencies = { ...manifest.dependencies, ...Object.fromEntries(added) };
    writeFileSync(file, JSON.stringify(manifest));
    const run = () => exec('npm', ['install', '--ignore-scripts', '--no-audit', ...args]);
    return name ? locked(name, 'package-lock.json', run) : run();
  }

  return {
    dir,
    exec,
    locked,
    install: (name, ...others) => install(name, others),
    copy: (from, to) => cpSync(join(root, from), join(dir, to), { recursive: true }),
    write(path, text) {
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      writeFileSync(join(dir, path), text);
    },
    /** Makes a repository of the work tree, so that it has the changes that are not committed yet. */
    async clone(to) {
      const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
      for (const file of (await exec('git', ['-C', root, ...list])).split('\0')) {
        if (file && existsSync(join(root, file))) cpSync(join(root, file), join(dir, to, file));
      }
      const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
      const commit = [...settings.flatMap((each) => ['-c', each]), 'commit', '-m', 'Copy'];
      for (const args of [['init'], ['add', '.'], commit]) await exec('git', args, to);
    },
    /** Packs the build in dist/, and installs it too. Without a lockfile's `name`, all is the newest. */
    async installPacked(name, ...others) {
      const packed = await exec('npm', ['pack', root, '--ignore-scripts', '--silent']);
      const tarball = `./${packed.trim().split('\n').at(-1)}`;
      await install(name, others, tarball);
    },
    /** Serves a folder of the project on loopback, and returns its address. */
    async serve(path) {
      const { url, close } = await serveFiles(join(dir, path));
      stops.push(close);
      return url;
    },
    /** Starts a server process, and returns the first loopback address that it prints. */
    start(command, args, cwd = '.') {
      // npm runs its command in a shell that passes no signal on, so the whole group is stopped.
      const detached = /^np[mx]$/.test(command);
      const child = spawn(command, args, { cwd: join(dir, cwd), env, detached });
      const isRunning = () => child.exitCode === null && child.signalCode === null;
      stops.push(() => isRunning() && process.kill(detached ? -child.pid : child.pid));
      let output = '';
      return new Promise((resolve, reject) => {
        const read = (chunk) => {
          output += stripVTControlCharacters(String(chunk));
          const [url] = /http:\/\/(127\.0\.0\.1|localhost):\d+\//.exec(output) ?? [];
          if (url) resolve(url);
        };
        child.stdout.on('data', read);
        child.stderr.on('data', read);
        child.on('exit', () => reject(new Error(`${command} ended early:\n${output}`)));
      });
    },
    async remove() {
      await Promise.all(stops.map((stop) => stop()));
      await rm(dir, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}
