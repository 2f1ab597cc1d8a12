import { basename, dirname, join, relative } from 'node:path';
import { toRealPath } from '../../../server/system/paths.ts';
import { checkOut } from '../git/check-out.ts';
import { findBase } from '../git/find-base.ts';
import { listChanges } from '../git/list-changes.ts';
import { listTrees } from '../git/list-trees.ts';
import { openRepository } from '../git/open-repository.ts';
import { readEdits } from '../git/read-edits.ts';
import type { Sides, SidesRequest } from '../sides/types.ts';
import { buildSite } from '../site/build-site.ts';
import { linkPackages } from './link-packages.ts';
import { createRunFolder } from './run-folder.ts';

/** Builds the base and the working tree of the project in the working folder. */
export async function prepareSides(
  { configDir, base, baseSite }: SidesRequest,
  onStep: (line: string) => void,
): Promise<Sides> {
  const cwd = toRealPath(process.cwd());
  const { dir, close } = createRunFolder();
  const head = { dir: `${dir}/head` };
  try {
    if (baseSite) {
      await buildSite({ cwd, configDir, outDir: head.dir, likeSite: baseSite });
      return {
        base: { dir: toRealPath(baseSite), label: baseSite },
        head,
        notes: [],
        edits: [],
        close,
      };
    }
    const repository = await openRepository(cwd);
    const revision = await findBase(repository, base);
    const { trees, notes } = await listTrees(repository, revision.commit);
    const changes = await listChanges(trees);
    const remap = { from: repository.dir, to: `${dir}/checkout/${basename(repository.dir)}` };
    await checkOut(trees, remap.to, new Set(changes.map(({ path }) => path)));
    const baseCwd = join(remap.to, relative(remap.from, cwd));
    for (let from = cwd; from !== dirname(from); from = dirname(from)) {
      const place = from.length < remap.from.length ? '..' : relative(remap.from, from);
      linkPackages(`${from}/node_modules`, join(remap.to, place, 'node_modules'), remap);
    }
    onStep('Building the base and the working tree');
    const [edits] = await Promise.all([
      readEdits(changes, { root: repository.dir, cwd, scratch: `${dir}/edits` }),
      buildSite({ cwd: baseCwd, configDir, outDir: `${dir}/base`, remap }),
      buildSite({ cwd, configDir, outDir: head.dir }),
    ]);
    return { base: { dir: `${dir}/base`, ...revision }, head, notes, edits, close };
  } catch (error) {
    await close();
    throw error;
  }
}
