import { existsSync, statSync } from 'node:fs';
import { cp, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { Indexer } from '../indexer/indexer.ts';
import { loadProject } from '../project/load-project.ts';
import { isInside, toPosix } from '../project/paths.ts';
import type { StaticDir } from '../project/static-dirs.ts';
import { UserError } from '../project/user-error.ts';
import { INDEX_FILE, STATUS_FILE } from '../protocol.ts';
import { createViteConfig } from '../vite/create-vite-config.ts';
import type { BuildOptions } from './parse-command.ts';
import { count, elapsed, Reporter } from './reporter.ts';

/** A build replaces its folder, so that folder must hold nothing but an earlier build. */
async function checkOutputDir(dir: string, shown: string, sources: StaticDir[]): Promise<void> {
  const overlap = sources.find(({ from }) => isInside(from, dir) || isInside(dir, from))?.from;
  if (overlap) {
    throw new UserError(`${shown} overlaps the static folder ${overlap}. Choose another with -o.`);
  }
  if (!existsSync(dir)) return;
  if (!statSync(dir).isDirectory()) throw new UserError(`${shown} is a file, not a folder.`);
  const names = (await readdir(dir)).filter((name) => !name.startsWith('.'));
  const isBuild = ['iframe.html', INDEX_FILE].every((name) => names.includes(name));
  if (names.length && (!isBuild || isInside(dir, toPosix(process.cwd())))) {
    throw new UserError(
      `${shown} holds files that are not from an earlier build, and a build would delete them. Empty it, or choose another folder with -o.`,
    );
  }
}

/** Prints a line for each quarter of the story files. */
function progressPlugin(files: Set<string>): Plugin {
  let done = 0;
  const quarter = () => Math.floor((done / files.size) * 4);
  return {
    name: 'previewkit:progress',
    transform: {
      filter: { id: { exclude: /\/node_modules\// } },
      handler(_code, id) {
        if (!files.has(id)) return;
        const before = quarter();
        done++;
        if (quarter() > before)
          console.log(`Compiled ${done} of ${count(files.size, 'story file')}`);
      },
    },
    renderStart: () => console.log('Bundling'),
  };
}

/** Writes the workbench as a static site. */
export async function build({ configDir, outputDir }: BuildOptions): Promise<void> {
  const reporter = new Reporter();
  console.log('Building the workbench');
  const project = await loadProject(process.cwd(), configDir, 'build');
  reporter.notices(project.notices);
  const outDir = toPosix(resolve(outputDir));
  await checkOutputDir(outDir, outputDir, project.staticDirs);

  const indexer = new Indexer(project);
  const result = await indexer.refresh();
  reporter.found(result);
  reporter.index(result);
  if (!result.files.length) throw new UserError('there is nothing to build.');

  // Runs once the bundle is known to be good, so a failed build leaves the last one in place.
  const prepareOutput: Plugin = {
    name: 'previewkit:output',
    async generateBundle() {
      const { publicDir } = this.environment.config;
      const publicDirs = existsSync(publicDir) ? [{ from: publicDir, to: '/' }] : [];
      await checkOutputDir(outDir, outputDir, publicDirs);
      await mkdir(outDir, { recursive: true });
      for (const name of await readdir(outDir)) {
        if (!name.startsWith('.')) await rm(join(outDir, name), { recursive: true });
      }
      for (const { from, to } of [...publicDirs, ...project.staticDirs]) {
        await cp(from, join(outDir, to), { recursive: true, dereference: true });
      }
      await writeFile(join(outDir, INDEX_FILE), JSON.stringify(result.index));
      await writeFile(join(outDir, STATUS_FILE), JSON.stringify(result.status));
    },
  };
  const config = await createViteConfig(project, indexer, {
    plugins: [progressPlugin(new Set(result.loadable.values())), prepareOutput],
    build: { outDir },
  });
  await project.vite.build(config).catch((error) => {
    throw new UserError('the build failed.', error);
  });
  console.log(`Wrote ${outputDir} in ${elapsed()}`);

  const { length } = result.status.problems;
  if (length) {
    throw new UserError(
      `the site shows the other stories, but has ${count(length, 'problem')}, listed above.`,
    );
  }
}
