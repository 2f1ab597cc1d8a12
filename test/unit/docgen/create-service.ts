import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import * as vite from 'vite';
import { ComponentReader } from '../../../frameworks/react/node/docgen/component-reader.ts';
import { computeDocgen } from '../../../frameworks/react/node/docgen/computed/compute-docgen.ts';
import { createComputation } from '../../../frameworks/react/node/docgen/computed/create-computation.ts';
import { readSyntax } from '../../../frameworks/react/node/docgen/read-syntax.ts';
import { readTypes } from '../../../frameworks/react/node/docgen/read-types.ts';
import { computesTypes, findPropTypes } from '../../../frameworks/react/node/find-react.ts';
import { ComputingReader } from '../../../server/docgen/computed/computing-reader.ts';
import { DocgenService } from '../../../server/docgen/docgen-service.ts';
import { findComponentSource } from '../../../server/docgen/find-component-source.ts';
import { createResolver } from '../../../server/source/create-resolver.ts';

const require = createRequire(import.meta.url);

/** This repository's TypeScript is the native one. `attw` brings one that has the JavaScript API. */
export const OLDER_TYPESCRIPT = dirname(
  createRequire(require.resolve('@arethetypeswrong/cli/package.json')).resolve(
    '../core/node_modules/typescript/package.json',
  ),
);

/** The service for a folder, with its readers in this thread. `jobs` lists what they were given. */
export async function createService(
  root,
  { typescript = {}, alias = {}, main = {}, computation = {} } = {},
) {
  const project = { vite, root, viteRoot: root, typescript, main };
  const config = await vite.resolveConfig({ root, configFile: false, resolve: { alias } }, 'serve');
  const jobs = [];
  const warnings = [];
  const resolve = createResolver(project, config, findComponentSource);
  const host = {
    cacheDir: `${root}/cache`,
    resolve,
    warn: (text) => warnings.includes(text) || warnings.push(text),
    watch() {},
  };
  const createThread = (read) => ({
    async run(job) {
      jobs.push(job);
      return read(structuredClone(job));
    },
  });
  const threads = { syntax: createThread(readSyntax), types: createThread(readTypes) };
  const batches = [];
  const compiler = {
    async run(batch) {
      batches.push(batch);
      return JSON.parse(JSON.stringify(await computeDocgen(batch)));
    },
  };
  const plain = findPropTypes(project) && new ComponentReader(project, host, threads);
  const reader = computesTypes(project)
    ? new ComputingReader(root, host, plain, compiler, {
        ...createComputation(project),
        ...computation,
      })
    : plain;
  const service = new DocgenService(vite, resolve, reader);
  const read = (file = 'a.stories.tsx', effort = 'whole') =>
    service.readStoryFile(`${root}/${file}`, effort);
  return { project, service, read, jobs, batches, warnings };
}
