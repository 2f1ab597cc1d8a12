// @vitest-environment node
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NO_HISTORY } from '../../../features/diff/accepted/acceptance.ts';
import { mergeParts } from '../../../features/diff/shards/merge-parts.ts';
import { type Part, writePart } from '../../../features/diff/shards/part.ts';
import { makeCause, makeReport, makeShot, makeStory } from './make-report.ts';
import { useFolder } from './use-folder.ts';

/** Two shards, of which the second has a picture. `second` replaces some of its fields. */
function useShards(second: Partial<Part> = {}) {
  const [dir, pictures, merged] = [useFolder(), useFolder(), useFolder()];
  for (const name of ['a.png', 'unused.png']) writeFileSync(join(pictures, name), name);
  const write = (index: number, story: ReturnType<typeof makeStory>, more = {}) => {
    const report = makeReport([story], { notes: ['Shared.', `Of ${index}.`] });
    const options = { all: false, each: [], only: [] };
    const part = { shard: { index, count: 2 }, options, report, history: NO_HISTORY, accepted: [] };
    return writePart(dir, { ...part, ...more }, pictures);
  };
  write(1, makeStory('b'));
  const last = write(
    2,
    makeStory('a', [makeCause(1)], { shots: [makeShot({ difference: 'a.png' })] }),
    second,
  );
  return { dir, last, merged, merge: () => mergeParts(dir, merged) };
}

test('shards merge into one report with its pictures, also from folders of their own', () => {
  const { dir, last, merged, merge } = useShards();
  cpSync(last, join(dir, 'artefact-2/diff-2-of-2'), { recursive: true });
  rmSync(last, { recursive: true });
  const { report } = merge();
  expect(report.stories.map(({ id, status }) => `${id} ${status}`)).toEqual([
    'a changed',
    'b same',
  ]);
  expect(report.notes).toEqual(['Shared.', 'Of 1.', 'Of 2.']);
  expect(readdirSync(merged)).toEqual(['a.png']);
});

test.each<[Partial<Part>, string]>([
  [{ shard: { index: 2, count: 3 } }, 'different numbers of shards: 2 in'],
  [{ report: makeReport([], { base: { label: 'main', commit: 'abc' } }) }, 'different bases'],
  [{ head: 'abc' }, 'different commits'],
  [{ options: { all: true, each: [], only: [] } }, 'and --all in'],
  [{ report: makeReport([makeStory('b')]) }, 'the story b is in both'],
])('shards of different runs are refused: %#', (second, message) => {
  expect(useShards(second).merge).toThrow(message);
});

const replace = (from: string, to: string) => (dir: string) => {
  const file = join(dir, 'part.json');
  writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
};

test.each<[string, (dir: string) => void]>([
  ['has no shard 2/2', (dir) => rmSync(dir, { recursive: true })],
  ['holds no shards', (dir) => rmSync(join(dir, '..'), { recursive: true })],
  [
    'shard 2/2 is in both',
    (dir) => cpSync(dir, join(dir, '../again/diff-2-of-2'), { recursive: true }),
  ],
  ['a.png is missing', (dir) => rmSync(join(dir, 'a.png'))],
  ['a.png is not as it was written', (dir) => writeFileSync(join(dir, 'a.png'), '')],
  ['part.json is not JSON', replace('{', '')],
  ['part.json is not as it was written', replace('"changed"', '"same"')],
  ['another version of previewkit', replace('"version":1', '"version":2')],
])('a merge fails with "%s"', (message, damage) => {
  const { last, merge } = useShards();
  damage(last);
  expect(merge).toThrow(message);
});
