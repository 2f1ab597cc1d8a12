import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { afterAll, beforeAll } from 'vitest';
import { findNode22 } from '../../../../scripts/programs.mjs';
import { root } from '../../../../scripts/run.mjs';
import { GIT_ENV } from '../../../e2e/diff/repo.mjs';
import { createOutsideProject } from '../../../support/outside-project.mjs';
import { spawnCommand, startWorkbench } from '../../../support/workbench.mjs';
import { FOLDER } from './fixtures.mjs';
import { lendPackages } from './lend-packages.mjs';

const OWN = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const LOCK = join(root, 'test/interop/locks/conformance.lock');
const STORYBOOK = 'node_modules/storybook/dist/bin/dispatcher.js';
const PREVIEWKIT = 'node_modules/previewkit/dist/cli/bin.js';
/** What `previewkit test` asks a project to install. */
const TEST_TOOLS = ['vitest', '@vitest/browser-playwright', 'playwright'];

/** The plugins of frameworks act otherwise under Vitest. */
const NOT_A_TEST = { VITEST: undefined, TEST: undefined };

const isStorybook = (name) => name === 'storybook' || name.startsWith('@storybook/');

function hashFiles(files) {
  const hash = createHash('sha256');
  for (const file of files.filter(existsSync))
    hash.update(basename(file)).update(readFileSync(file));
  return hash.digest('hex').slice(0, 16);
}

/** The folder that `make` gives. With PREVIEWKIT_KEEP, it is kept there until one of `inputs` changes. */
async function keep(name, inputs, make) {
  const { PREVIEWKIT_KEEP: store, PREVIEWKIT_RELOCK: relocks } = process.env;
  if (!store) return make();
  const place = () => join(store, `${name}-${hashFiles(inputs)}`);
  if (!relocks && existsSync(place())) return place();
  const made = await make();
  mkdirSync(store, { recursive: true });
  const copy = mkdtempSync(join(store, 'part-'));
  cpSync(made, copy, { recursive: true, verbatimSymlinks: true });
  // Another run may have been faster.
  if (!existsSync(place())) renameSync(copy, place());
  return place();
}

/** Installs the packages of all fixtures once for a test file, and makes projects from them. */
export function useProjects() {
  const made = [];
  const createEmpty = () => made[made.push(createOutsideProject()) - 1];
  let install;

  beforeAll(async () => {
    install = await keep('install', [LOCK, join(FOLDER, 'package.json')], async () => {
      const project = createEmpty();
      project.copy('test/interop/conformance/package.json', 'package.json');
      const ours = Object.entries(OWN.dependencies).map((each) => each.join('@'));
      await project.install('conformance', ...ours);
      return project.dir;
    });
  });
  afterAll(() => Promise.all(made.map((project) => project.remove())));

  function create(fixture, added, isWanted) {
    const project = createEmpty();
    fixture.copyTo(project.dir);
    const { dependencies, devDependencies } = fixture.manifest;
    const names = Object.keys({ ...dependencies, ...devDependencies });
    lendPackages(install, project.dir, [...names, ...added], isWanted);
    return project;
  }

  return {
    /** The folder of the site that Storybook builds from a fixture. */
    buildTheirs(fixture) {
      const files = fixture.layers.flatMap((cwd) =>
        globSync('**', { cwd, dot: true, absolute: true, ignore: 'fixture.mjs' }).sort(),
      );
      return keep(fixture.name, [LOCK, ...files], async () => {
        const project = create(fixture, []);
        await project.exec(findNode22(), [STORYBOOK, 'build', '--quiet', '-o', 'site']);
        return join(project.dir, 'site');
      });
    },
    /** A fixture's project, once it has installed previewkit and, unless it keeps that, removed Storybook. */
    createOurs(fixture, { keepsStorybook = false } = {}) {
      const isWanted = (name) => keepsStorybook || !isStorybook(name);
      const added = [...Object.keys(OWN.dependencies), ...TEST_TOOLS];
      const project = create(fixture, added, isWanted);
      const kept = Object.entries(fixture.manifest.devDependencies).filter(([name]) =>
        isWanted(name),
      );
      const devDependencies = { ...Object.fromEntries(kept), previewkit: OWN.version };
      project.write('package.json', JSON.stringify({ ...fixture.manifest, devDependencies }));
      for (const file of ['package.json', ...OWN.files])
        project.copy(file, join('node_modules/previewkit', file));
      const node = fixture.needsNode22 ? findNode22() : process.execPath;
      async function run(args, env) {
        const options = {
          cwd: project.dir,
          node,
          command: PREVIEWKIT,
          env: { ...NOT_A_TEST, ...GIT_ENV, ...env },
        };
        const { exited, output } = spawnCommand(args, options);
        return { code: await exited, output: output() };
      }
      return {
        ...project,
        run,
        start: () =>
          startWorkbench({ cwd: project.dir, node, command: PREVIEWKIT, env: NOT_A_TEST }),
      };
    },
  };
}
