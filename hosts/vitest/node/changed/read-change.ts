import { prepareSides } from '../../../../features/diff/prepare/prepare-sides.ts';
import type { Edit, Reach, SidesRequest } from '../../../../features/diff/sides/types.ts';
import { computeReach } from '../../../../features/diff/site/compute-reach.ts';
import { readReachRecord } from '../../../../features/diff/site/reach-record.ts';
import { START_ENV } from '../../../../server/system/start-env.ts';
import { UserError } from '../../../../server/system/user-error.ts';

/** What the two builds say about the edits since a revision. */
export interface Change extends Pick<Reach, 'isReached'> {
  edits: Edit[];
  /** Whether the working tree's build read this file. Both take a path from the working folder. */
  wasBuilt(file: string): boolean;
  /** Whether merely importing this module does the same on both sides. */
  loadsAlike(file: string): boolean;
}

function replaceEnv(env: NodeJS.ProcessEnv): void {
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
}

/** The builds, and the key of a cached one, must not get the variables of a test run. */
function withStartEnv<Result>(work: () => Promise<Result>): Promise<Result> {
  const own = { ...process.env };
  replaceEnv(START_ENV);
  return work().finally(() => replaceEnv(own));
}

/** Builds both sides. If one does not build, it says so, and nothing is known. */
export async function readChange(request: SidesRequest): Promise<Change | undefined> {
  const prepare = () => prepareSides(request, (line) => console.error(line));
  const sides = await withStartEnv(prepare).catch((error) => {
    if (!(error instanceof UserError)) throw error;
    console.error(`previewkit: every story file runs, because ${error.message}`);
  });
  if (!sides) return undefined;
  const { edits, notes, close } = sides;
  for (const note of notes) console.error(`previewkit: ${note}`);
  const { isReached } = computeReach(sides.base, sides.head, edits);
  const [before, after] = [sides.base, sides.head].map(readReachRecord);
  await close();
  const inputs = new Set(after?.inputs);
  return {
    edits,
    isReached,
    wasBuilt: (file) => inputs.has(file),
    loadsAlike: (file) => !!after?.effects[file] && after.effects[file] === before?.effects[file],
  };
}
