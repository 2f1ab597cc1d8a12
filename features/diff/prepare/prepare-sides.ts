import { toRealPath } from '../../../server/system/paths.ts';
import { createRunFolder, type RunFolder } from '../../../server/system/run-folder.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { readEdits } from '../git/read-edits.ts';
import type { Sides, SidesRequest } from '../sides/types.ts';
import { buildSite } from '../site/build-site.ts';
import type { SiteRequest } from '../site/site-request.ts';
import { BaseBuilder } from './build-base.ts';
import { checkBaseSite } from './check-base-site.ts';
import { listNotes } from './list-notes.ts';
import { gatherFacts } from './plan-base.ts';
import { survey } from './survey.ts';

type OnStep = (line: string) => void;

async function buildHead(request: SiteRequest, { stopper }: RunFolder, onStep: OnStep) {
  onStep('Building the working tree');
  try {
    await buildSite({ ...request, signal: stopper.signal });
    return { dir: request.outDir };
  } catch (error) {
    stopper.abort();
    if (!(error instanceof UserError)) throw error;
    throw new UserError(
      `the working tree does not build.\n${error.message}\nMend that, and compare again.`,
    );
  }
}

async function buildBoth(request: SidesRequest, folder: RunFolder, onStep: OnStep) {
  const { dir, stopper } = folder;
  const cwd = toRealPath(process.cwd());
  const headRequest = { cwd, configDir: request.configDir, outDir: `${dir}/head` };
  if (request.baseSite !== undefined) {
    const base = { dir: checkBaseSite(request.baseSite), label: request.baseSite };
    const head = await buildHead({ ...headRequest, likeSite: base.dir }, folder, onStep);
    return { base, head, notes: [], edits: [] };
  }

  // It has no node_modules to link to, and one process cannot use two of its installs.
  if (process.versions.pnp) {
    throw new UserError(
      "a git revision cannot be built under Yarn's Plug'n'Play. Run `previewkit build` in a clone of the base, and use `previewkit diff --base-site DIR`. Or set `nodeLinker: node-modules` in .yarnrc.yml.",
    );
  }
  const surveyed = await survey(cwd, request);
  const { root, changes, label, commit } = surveyed;
  const base = { dir: `${dir}/base`, label, commit };
  const buildBase = async () => {
    const facts = await gatherFacts(surveyed);
    const options = { scratch: dir, outDir: base.dir, signal: stopper.signal, onStep };
    return { facts, account: await new BaseBuilder(facts, options).build() };
  };
  const tasks = [
    buildHead(headRequest, folder, onStep),
    buildBase(),
    readEdits(changes, { root, cwd, scratch: `${dir}/edits` }),
  ] as const;
  // Nothing may still write when the folder is removed. If both sides fail, the user's own comes first.
  await Promise.allSettled(tasks);
  const [head, { facts, account }, edits] = await Promise.all(tasks);
  return { base, head, notes: await listNotes(facts, account, head), edits };
}

/** Builds the base and the working tree of the project in the working folder, at the same time. */
export async function prepareSides(request: SidesRequest, onStep: OnStep): Promise<Sides> {
  const folder = createRunFolder();
  try {
    return { ...(await buildBoth(request, folder, onStep)), close: folder.close };
  } catch (error) {
    await folder.close();
    throw error;
  }
}
