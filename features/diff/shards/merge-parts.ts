import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { UserError } from '../../../server/system/user-error.ts';
import { listSome } from '../../../stories/protocol/format-problem.ts';
import { PART_FILE, type Part, readPart } from './part.ts';

interface FoundPart extends Part {
  dir: string;
}

function describeOptions({ options: { all, each, only } }: Part): string {
  const words = [
    ...(all ? ['--all'] : []),
    ...each.map(({ global, values }) => `--each ${global}${values ? `=${values.join()}` : ''}`),
    ...only.map((text) => `--only ${text}`),
  ];
  return words.sort().join(' ') || 'none';
}

/** What every shard of one run has in common. */
const SHARED: Record<string, (part: Part) => string> = {
  'numbers of shards': ({ shard }) => String(shard.count),
  bases: ({ report: { base } }) => base.commit ?? base.label,
  commits: ({ head }) => head ?? 'none',
  options: describeOptions,
};

function checkOneRun(first: FoundPart, parts: FoundPart[], dir: string): void {
  const remedy = `Empty ${dir}, and put in it the shards of one run.`;
  for (const [what, read] of Object.entries(SHARED)) {
    const other = parts.find((part) => read(part) !== read(first));
    if (!other) continue;
    const [one, two] = [first, other].map((part) => `${read(part)} in ${part.dir}`);
    throw new UserError(`the shards have different ${what}: ${one}, and ${two}. ${remedy}`);
  }
  const places = new Map<string, string>();
  for (const { shard, report, dir: place } of parts) {
    const names = [
      `shard ${shard.index}/${shard.count}`,
      ...report.stories.map(({ id }) => `the story ${id}`),
    ];
    const twice = names.find((name) => places.has(name));
    if (twice)
      throw new UserError(`${twice} is in both ${places.get(twice)} and ${place}. ${remedy}`);
    for (const name of names) places.set(name, place);
  }
  const { count } = first.shard;
  const all = Array.from({ length: count }, (_, index) => `${index + 1}/${count}`);
  const missing = all.filter((name) => !places.has(`shard ${name}`));
  if (missing.length) {
    throw new UserError(
      `${dir} has no shard ${listSome(missing)}. A shard that could not compare writes nothing, so see its log, or copy its folder here.`,
    );
  }
}

/** The result of all the shards under `dir`, at any depth. Their pictures go into `picturesDir`. */
export function mergeParts(dir: string, picturesDir: string): Omit<Part, 'shard'> {
  const parts = globSync(`**/diff-*-of-*/${PART_FILE}`, {
    cwd: dir,
    dot: true,
    ignore: '**/node_modules',
  })
    .sort()
    .map((file) => join(dir, dirname(file)))
    .map((partDir) => ({ ...readPart(partDir, picturesDir), dir: partDir }))
    .sort((a, b) => a.shard.index - b.shard.index);
  const [first] = parts;
  if (!first) {
    throw new UserError(
      `${dir} holds no shards. Run previewkit diff --shard 1/2 and so on, and copy the folders that they write into it.`,
    );
  }
  checkOneRun(first, parts, dir);
  const stories = parts
    .flatMap(({ report }) => report.stories)
    .sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file));
  const notes = [...new Set(parts.flatMap(({ report }) => report.notes))];
  return {
    options: first.options,
    history: first.history,
    accepted: parts.flatMap(({ accepted }) => accepted),
    report: { ...first.report, notes, stories },
  };
}
