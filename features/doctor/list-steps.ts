import { STORYBOOK_ONLY_ADDONS } from '../../server/project/known-addons.ts';
import type { Project } from '../../server/project/read-project.ts';
import { findTsconfig } from '../../server/source/find-tsconfig.ts';
import {
  describeInstall,
  detectAgent,
  findPackage,
  readDependencies,
} from '../../server/system/packages.ts';
import { toImportPath } from '../../server/system/paths.ts';
import { readNearestManifest } from '../../server/system/read-manifest.ts';
import { describeFiles } from './describe-gaps.ts';
import type { Files } from './read-files.ts';

export interface Plan {
  /** With only the imports of Storybook's packages. */
  files: Files;
  removable: string[];
  staying: string[];
}

const PROP_READER = 'react-docgen-typescript';
const TYPES = 'previewkit/storybook-types';
/** The frameworks whose declarations are apart, each with the name that they have below `TYPES`. */
const OWN_TYPES: Record<string, string> = {
  next: '/next',
  preact: '/preact',
  svelte: '/svelte',
  sveltekit: '/svelte',
  vue: '/vue',
};
/** Not after `run`, where it would be the name of a script. */
const COMMAND = /(?<![\w:@/-]|\brun )(?:storybook|sb)(?:@\S+)?(?= (?:dev|build|index)\b)/g;

function listScriptSteps({ viteRoot }: Project): string[] {
  const { scripts = {} } = readNearestManifest(viteRoot);
  return Object.entries(scripts).flatMap(([name, command]) => {
    const changed = command.replace(COMMAND, 'previewkit');
    return changed === command ? [] : `Change the script "${name}" to: ${changed}`;
  });
}

function listImportSteps(project: Project, { files, removable }: Plan): string[] {
  const { root, viteRoot } = project;
  const types = TYPES + (OWN_TYPES[project.framework.name] ?? '');
  const orphans = files.uses.filter(
    (use) => removable.includes(use.package) || !findPackage(viteRoot, use.package),
  );
  const mentions = (word: string) => [...files.texts.values()].some((text) => text.includes(word));
  const typed = orphans.filter(({ file }) => /\.[cm]?tsx?$/.test(file));
  const configs = [...new Set(typed.map(({ file }) => file))].map((file) => findTsconfig(file));
  const tooOld = configs.find((each) =>
    /^(node|node10|classic)$/i.test(each?.config.compilerOptions?.moduleResolution ?? ''),
  );
  const tests = files.uses.filter(({ runner, isType }) => runner === 'tests' && !isType);
  return [
    configs.some(Boolean) &&
      !mentions(types) &&
      `Add this line to a .d.ts file that your type check includes: /// <reference types="${types}" />`,
    tooOld &&
      `Set "moduleResolution" to "bundler" in ${toImportPath(root, tooOld.path)}, or it cannot find previewkit's types.`,
    tests.length > 0 &&
      orphans.some(({ isType }) => !isType) &&
      !mentions('storybookImports') &&
      `Add storybookImports() from previewkit/vite to the plugins of your Vitest config, for ${describeFiles(tests.map(({ shown }) => shown))}.`,
  ].filter((step) => typeof step === 'string');
}

/** What the project uses without listing it. It may have come with a package that goes. */
function listUnlisted(project: Project, staying: string[]): string[] {
  const { viteRoot, typescript, framework, frameworkName } = project;
  // With pnpm, only the framework's package can see what it brought.
  const places = [viteRoot, frameworkName && findPackage(viteRoot, frameworkName)?.dir];
  const find = (name: string) => places.map((dir) => findPackage(dir, name)).find(Boolean);
  const listed = readDependencies(viteRoot);
  const reader = typescript.reactDocgen === PROP_READER ? [PROP_READER] : [];
  const installed = [...(framework.usedPackages ?? []), ...staying].filter(find);
  return ['vite', ...reader, ...installed]
    .filter((name) => !(name in listed))
    .map((name) => [name, find(name)?.version].filter(Boolean).join('@'));
}

/** What to do, in order, to run on previewkit with the fewest of Storybook's packages. */
export async function listSteps(project: Project, plan: Plan): Promise<string[]> {
  const { viteRoot, addons } = project;
  const { removable, staying } = plan;
  const unlisted = removable.length ? listUnlisted(project, staying) : [];
  const unused = addons.listed.filter((name) => STORYBOOK_ONLY_ADDONS.has(name));
  const agent = (await detectAgent(viteRoot)).replace(/@.*/, '');
  return [
    ...listScriptSteps(project),
    ...listImportSteps(project, plan),
    unused.length > 0 && `Take these out of \`addons\` in main.*: ${unused.join(', ')}`,
    unlisted.length > 0 &&
      `List what you use, so that it stays installed: ${await describeInstall(viteRoot, unlisted.join(' '))}`,
    removable.length > 0 &&
      `${agent} ${agent === 'npm' ? 'uninstall' : 'remove'} ${removable.join(' ')}`,
  ].filter((step) => typeof step === 'string');
}
