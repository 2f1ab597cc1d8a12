import { dirname, resolve } from 'node:path';
import type { Project } from '../../server/project/read-project.ts';
import { readModule } from '../../server/source/source-module.ts';
import { getBuiltFile } from '../../server/system/own-package.ts';
import { findPackage, isBareImport } from '../../server/system/packages.ts';
import { findStandIn } from '../../server/vite/find-stand-in.ts';
import { listReplacements } from '../../server/vite/module-names.ts';
import type { Use } from './read-files.ts';

/** An import that none of our modules can answer. */
export interface Gap extends Use {
  /** Why not: we lack the whole module, or the name, or we are not what loads the file. */
  cause: 'module' | 'name' | 'runner';
  /** Whether the workbench lacks it even with Storybook installed. */
  isLost: boolean;
}

const FRAMEWORK = /^@storybook\/([\w-]+-(vite|webpack5)|sveltekit|nextjs)(\/node)?$/;
const MAIN_TYPES = 'server/project/main-types';
/** The exports of these files only throw. */
const THROWERS = /\/(unsupported|storybook-only)\.ts$/;

/** The names that a built module exports, with its types, which only its declarations have. */
async function listNames(project: Project, built: string): Promise<string[]> {
  const { table } = await readModule(project.vite, built.replace(/\.(js|tsx?)$/, '.d.ts'));
  const inherited = await Promise.all(
    table.requests
      .filter(({ kind, specifier }) => kind === 'star' && !THROWERS.test(specifier))
      .filter(({ specifier }) => !isBareImport(specifier))
      .map(({ specifier }) => listNames(project, resolve(dirname(built), specifier))),
  );
  return [...table.exports.keys(), ...inherited.flat().filter((name) => name !== 'default')];
}

/** The names that we provide under a module's name, if we provide that module. */
async function listProvided(project: Project, specifier: string): Promise<Set<string> | undefined> {
  const files = [
    findStandIn(project.framework, specifier),
    FRAMEWORK.test(specifier) && getBuiltFile(MAIN_TYPES),
  ].filter((file) => typeof file === 'string');
  const names = await Promise.all(files.map((file) => listNames(project, file)));
  return files.length ? new Set(names.flat()) : undefined;
}

/** The imports that need the package which they name. */
export async function findGaps(project: Project, uses: Use[]): Promise<Gap[]> {
  const provided = new Map<string, Set<string> | undefined>();
  for (const specifier of new Set(uses.map((use) => use.specifier)))
    provided.set(specifier, await listProvided(project, specifier));
  // Only Vitest takes the plugin that leads imports to us. Another runner may load any story.
  const hasOtherRunner =
    !findPackage(project.viteRoot, 'vitest') &&
    uses.some(
      ({ runner, isType, specifier }) => runner === 'tests' && !isType && provided.get(specifier),
    );

  return uses.flatMap((use): Gap | [] => {
    const { specifier, name, isType, runner } = use;
    const names = provided.get(specifier);
    if (!names) return { ...use, cause: 'module', isLost: false };
    if (name && !names.has(name)) {
      const isReplaced = listReplacements(project).some(([pattern]) => pattern.test(specifier));
      return { ...use, cause: 'name', isLost: isReplaced && !isType && runner === 'workbench' };
    }
    const isLed = runner === 'tool' ? name === 'defineMain' : !hasOtherRunner;
    return isType || isLed ? [] : { ...use, cause: 'runner', isLost: false };
  });
}
