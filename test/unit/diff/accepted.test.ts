// @vitest-environment node
import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Acceptance, NO_HISTORY } from '../../../features/diff/accepted/acceptance.ts';
import { readAcceptedFile } from '../../../features/diff/accepted/accepted-file.ts';
import { decodeText } from '../../../server/system/read-text.ts';
import {
  formatAcceptedChanges,
  parseAcceptedChanges,
  toAcceptedChange,
} from '../../../stories/protocol/accepted-changes.ts';
import { runs } from '../../support/runs.ts';
import { makeCause, makeReport, makeStory, toId } from './make-report.ts';
import { useFolder } from './use-folder.ts';

const HEADER = '# Changes accepted with previewkit diff, version 1\n';
const TEXT = `${HEADER}00000001@c0ffee00  .button  padding-inline 12px → 16px   src/button.css\n`;

function useFile(content?: string | Buffer) {
  const dir = useFolder();
  const file = join(dir, 'accepted-changes.txt');
  if (content !== undefined) writeFileSync(file, content);
  const open = (numbers: number[], history = NO_HISTORY) => {
    const causes = numbers.map((number) => makeCause(number, { file: 'src/button.css', line: 3 }));
    return new Acceptance(file, makeReport([makeStory('a', causes)]), history);
  };
  const readKeys = () => readFileSync(file, 'utf8').match(/^\w\S+/gm);
  return { dir, file, open, readKeys };
}

test('a line has the id, the base and an account, and accepting again changes nothing', async () => {
  const { dir, file, open } = useFile();
  expect(await open([]).accept('all')).toBe(0);
  expect(readdirSync(dir)).toEqual([]);
  expect([await open([1]).accept('all'), await open([1]).accept('all')]).toEqual([1, 0]);
  expect(readFileSync(file, 'utf8')).toBe(TEXT);
  expect(readdirSync(dir)).toHaveLength(1);
  expect(
    open([1, 2])
      .mark()
      .stories[0].causes.map(({ accepted }) => accepted),
  ).toEqual([true, false]);
});

test.each([
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['a byte-order mark', `\ufeff${TEXT}`],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['a second header, from a union merge', TEXT + HEADER],
])('reads a file with %s', (_, content) => {
  expect(formatAcceptedChanges(readAcceptedFile(useFile(content).file))).toBe(TEXT);
});

test.each([
  [`${TEXT}0000002  short\n`, ':3: "0000002  short" does not start with'],
  [
    `${HEADER}<<<<<<< HEAD\n00000002\n=======\n>>>>>>> main\n`,
    ':2: A merge left a conflict marker',
  ],
  [TEXT.replace('version 1', 'version 2'), 'of version 2, and this previewkit reads version 1'],
])('leaves a file as it is, and says why: %#', async (content, message) => {
  const { dir, file, open } = useFile(content);
  await expect(open([5]).accept('all')).rejects.toThrow(message);
  expect(readFileSync(file, 'utf8')).toBe(content);
  expect(readdirSync(dir)).toHaveLength(1);
});

test('an unknown id writes nothing, not even the known ones', async () => {
  const { dir, open } = useFile();
  await expect(open([1]).accept([toId(1), toId(2)])).rejects.toThrow('no cause 00000002');
  expect(readdirSync(dir)).toEqual([]);
});

test("writers at the same time keep each other's lines, and outlast a killed one", async () => {
  const { file, open, readKeys } = useFile(TEXT);
  writeFileSync(`${file}.lock`, 'half');
  utimesSync(`${file}.lock`, 0, 0);
  await Promise.all([
    open([3]).accept('all'),
    open([2]).accept('all'),
    open([1]).withdraw([toId(1)]),
  ]);
  expect(readKeys()).toEqual(['00000002@c0ffee00', '00000003@c0ffee00']);
});

test('a spent line accepts nothing, and is dropped once the default branch has it', async () => {
  const { open, readKeys } = useFile('00000001@aa\n00000002@bb\n00000003@cc\n');
  const acceptance = open([1, 2], {
    spent: ['00000001@aa', '00000002@bb'],
    merged: ['00000001@aa'],
  });
  expect([...acceptance.listIds()]).toEqual([toId(3)]);
  await acceptance.accept([toId(1)]);
  await acceptance.withdraw([toId(2)]);
  expect(readKeys()).toEqual(['00000001@c0ffee00', '00000002@bb', '00000003@cc']);
  expect([...acceptance.listIds()]).toEqual([toId(1), toId(3)]);
});

test('a merge of shards goes by what they saw only where there is no config folder', () => {
  const { dir, file } = useFile();
  const seen = [toAcceptedChange(makeCause(1))];
  const listIds = (path: string) => [
    ...new Acceptance(path, makeReport([]), NO_HISTORY, seen).listIds(),
  ];
  expect([listIds(file), listIds(join(dir, 'none/accepted-changes.txt'))]).toEqual([[], [toId(1)]]);
});

test('any cause comes back from the file as it went in', () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.string({ unit: 'binary', maxLength: 1 }),
      fc.constantFrom('\n', '\r', '\ud800', '\u2028'),
    ),
  });
  const fields = fc.record({
    element: text,
    name: text,
    old: fc.option(text),
    new: text,
    file: text,
  });
  const check = (all: object[]) => {
    const changes = all.map((each, index) => toAcceptedChange(makeCause(index, each), 'abc123'));
    const saved = Buffer.from(formatAcceptedChanges(changes.toReversed())).toString();
    expect(parseAcceptedChanges(saved)).toEqual({ changes, problems: [] });
  };
  fc.assert(fc.property(fc.array(fields), check), { seed: 1, numRuns: runs(100) });
});

test('each line of any text is a change or a problem, and none is passed over', () => {
  const pieces = ['00000001', '@', 'ab', ' ', '\t', '\n', '\r\n', '=======', '#', '\0', '\ufeff'];
  const check = (text: string) => {
    const { changes, problems } = parseAcceptedChanges(text);
    expect(changes.length + problems.length).toBe(
      text.split(/[\r\n]/).filter((line) => line.trim()).length,
    );
    expect(parseAcceptedChanges(formatAcceptedChanges(changes)).problems).toEqual([]);
  };
  const unit = fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 2 }));
  fc.assert(fc.property(fc.string({ unit, size: 'medium' }), check), {
    seed: 1,
    numRuns: runs(200),
  });
});

test('a file with any damage is left as it is with a message, or else keeps all its ids', async () => {
  const { dir, file, open } = useFile();
  const whole = `${TEXT}00000002@c0ffee00  é\n00000003\n`;
  const encoded = [Buffer.from(whole), Buffer.from(`\ufeff${whole}`, 'utf16le')];
  const inserted = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom('\n', '\r', '\0', ' ', '@', HEADER).map((each) => Buffer.from(each)),
  );
  const damaged = fc
    .tuple(fc.constantFrom(...encoded), fc.nat(300), fc.nat(12), inserted)
    .map(([bytes, place, cut, more]) => {
      const at = place % bytes.length;
      return Buffer.concat([bytes.subarray(0, at), more, bytes.subarray(at + cut)]);
    });
  const outcomes = new Set();
  const check = async (bytes: Buffer) => {
    writeFileSync(file, bytes);
    const error = await open([9])
      .accept('all')
      .then(
        () => {},
        (thrown) => thrown,
      );
    outcomes.add(!error);
    if (error) {
      expect(error.message).toMatch(/left as it is\.\n.*accepted-changes\.txt:\d+: /);
      expect(readFileSync(file)).toEqual(bytes);
    } else {
      const ids = decodeText(bytes).text.match(/(?<=^\s*)[\da-f]{8}/gm) ?? [];
      expect(open([]).listIds()).toEqual(new Set([...ids, toId(9)]));
    }
    expect(readdirSync(dir)).toHaveLength(1);
  };
  await fc.assert(fc.asyncProperty(damaged, check), { seed: 1, numRuns: runs(60) });
  expect(outcomes.size).toBe(2);
});
