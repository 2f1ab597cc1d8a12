import { join } from 'node:path';
import { getCopyId, getDistDir } from '../../../server/system/own-package.ts';
import { askGit, readGit } from '../git/run-git.ts';
import { stampFile } from './file-set.ts';
import { listInstalled } from './link-packages.ts';
import type { Survey } from './survey.ts';

/** These differ from one terminal, script or CI job to the next, and few builds read them. */
const PASSING_VARIABLES =
  /^(_|PWD|OLDPWD|INIT_CWD|SHLVL|PATH|NODE|EDITOR|COLOR|COLUMNS|LINES|HOSTNAME|DISPLAY|WINDOWID|STY|CHROME_BIN|BUILD_(ID|NUMBER|URL|TAG))$|^(npm|pnpm|BERRY|GIT|SSH|XDG|DBUS|VSCODE|ITERM|KITTY|WEZTERM|WT|GITHUB|RUNNER|ACTIONS|CI|BUILDKITE|CIRCLE|BITBUCKET|TURBO|NX)_|^(TERM|TMUX|VITEST)/i;

const CONFIG_FILES = ['*.config.*', '.env*'].map((name) => `:(glob)**/${name}`);

/** Any config may read any variable. Only a passing one that no config names is left out. */
async function listVariables({ repository, commit, folders }: Survey) {
  const all = Object.entries(process.env).sort();
  const passing = all.map(([name]) => name).filter((name) => PASSING_VARIABLES.test(name));
  const patterns = passing.flatMap((name) => [`env.${name}`, ...(name.length > 4 ? [name] : [])]);
  const configDir = folders.config.startsWith('..') ? [] : `:(literal)${folders.config}`;
  const search = ['grep', '--no-color', '--no-line-number', '--no-column', '-IFohw', '-f', '-'];
  const found = await readGit(
    repository,
    [...search, commit, '--', ...CONFIG_FILES].concat(configDir),
    {
      input: ['env.PATH', ...patterns].join('\n'),
      settings: ['submodule.recurse=false'],
      allowedCode: 1,
    },
  );
  const named = found.split('\n').map((match) => match.replace('env.', ''));
  return all.filter(([name]) => !passing.includes(name) || named.includes(name));
}

/** What each package manager writes after an install. */
const RECORDS = ['.package-lock.json', '.modules.yaml', '.yarn-integrity', '.yarn-state.yml'];

const stampPackages = (dir: string) =>
  [...RECORDS, ...listInstalled(dir).map((name) => `${name}/package.json`)]
    .map((path) => `${dir}/${path} ${stampFile(join(dir, path))}`)
    .filter((line) => !line.endsWith(' none'));

/** All that can change the base's site, apart from the plan for its build. */
export async function describeSetting(survey: Survey): Promise<unknown[]> {
  const { root, cwd, folders, trees, modules, outerModules, repository } = survey;
  const asked = Promise.all([
    listVariables(survey),
    askGit(repository, ['sparse-checkout', 'list']),
    // A config may ask git for the version.
    askGit(repository, ['for-each-ref', 'refs/tags']),
  ]);
  return [
    trees.map(({ prefix, commit }) => [prefix, commit]),
    [cwd, folders.config, getDistDir(), getCopyId(), process.version, process.arch],
    [...modules.map((path) => `${root}/${path}`), ...outerModules].flatMap(stampPackages),
    await asked,
  ];
}
