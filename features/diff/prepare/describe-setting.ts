import { join } from 'node:path';
import { stampFile } from '../../../server/system/file-stamps.ts';
import { getCopyId, getDistDir } from '../../../server/system/own-package.ts';
import { askGit } from '../git/run-git.ts';
import { listInstalled } from './link-packages.ts';
import { searchConfigs } from './search-configs.ts';
import type { Survey } from './survey.ts';

/** These differ from one terminal, script or CI job to the next, and few builds read them. */
const PASSING_VARIABLES =
  /^(_|PWD|OLDPWD|INIT_CWD|SHLVL|PATH|NODE|EDITOR|COLOR|COLUMNS|LINES|HOSTNAME|DISPLAY|WINDOWID|STY|CHROME_BIN|BUILD_(ID|NUMBER|URL|TAG))$|^(npm|pnpm|BERRY|GIT|SSH|XDG|DBUS|VSCODE|ITERM|KITTY|WEZTERM|WT|GITHUB|RUNNER|ACTIONS|CI|BUILDKITE|CIRCLE|BITBUCKET|TURBO|NX)_|^(TERM|TMUX|VITEST)/i;

/** Any config may read any variable. Only a passing one that no config names is left out. */
async function listVariables(survey: Survey) {
  const all = Object.entries(process.env).sort();
  const passing = all.map(([name]) => name).filter((name) => PASSING_VARIABLES.test(name));
  // A short name is also a plain word.
  const toWord = (name: string) => (name.length > 5 ? name : `env.${name}`);
  const named = await searchConfigs(survey, passing.map(toWord));
  return all.filter(([name]) => !passing.includes(name) || named.includes(toWord(name)));
}

/** What each package manager writes after an install. */
const RECORDS = ['.package-lock.json', '.modules.yaml', '.yarn-integrity', '.yarn-state.yml'];

const stampPackages = (dir: string) =>
  [...RECORDS, ...listInstalled(dir).map((name) => `${name}/package.json`)].flatMap((path) => {
    const stamp = stampFile(join(dir, path));
    return stamp ? `${dir}/${path} ${stamp}` : [];
  });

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
