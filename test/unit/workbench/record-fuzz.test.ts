// @vitest-environment node
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { removeOutputs } from '../../../cli/diff-outputs.ts';
import { runs } from '../../support/runs.ts';
import { addFiles, createSite, publish, RECORD, readAll } from './site-folder.ts';
import { writeFiles } from './write-files.ts';

const OLD = createSite('AAAAAAAA');
const NEW = createSite('BBBBBBBB');
/** No record makes these a build's: they are outside the site, or git's. */
const SAFE = { 'beside.txt': 'mine', 'elsewhere/a.txt': 'mine', 'site/.git/HEAD': 'ref' };

const PIECES = [
  ...['..', '.', '', '\\', '\0', '\ud800', 'x'.repeat(300), '__proto__', 'C:', '.git', '.GIT'],
  ...['HEAD', 'beside.txt', 'elsewhere', 'a.txt', 'assets', 'link', 'index.html', RECORD],
];
const path = fc.oneof(
  fc.constantFrom('../beside.txt', 'link/a.txt', '.git/HEAD', 'assets', 'assets/../../beside.txt'),
  fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 }).map((it) => it.join('/')),
);

/** A record of these files and of one or two odd ones, or one with other values, or one that is cut. */
function damage(files: string[]) {
  const withPaths = fc
    .array(path, { minLength: 1, maxLength: 2 })
    .map((more) => JSON.stringify({ version: 1, files: [...files, ...more] }));
  const value = fc.jsonValue({ maxDepth: 2 });
  return fc.oneof(
    { weight: 6, arbitrary: withPaths },
    fc.record({ version: fc.oneof(fc.constant(1), value), files: value }).map(JSON.stringify),
    fc.tuple(withPaths, fc.nat(200)).map(([text, length]) => text.slice(0, length)),
    fc.uint8Array(),
  );
}

/** Gives a task the folder of a site with that record, and checks what must outlast it. */
function checkRecords(site: Record<string, string>, task: (dir: string) => Promise<void>) {
  const root = writeFiles({});
  const dir = join(root, 'site');
  const check = async (record: string | Uint8Array) => {
    rmSync(dir, { recursive: true, force: true });
    addFiles(root, SAFE);
    addFiles(dir, { ...site, [RECORD]: record });
    symlinkSync(join(root, 'elsewhere'), join(dir, 'link'), 'junction');
    await task(dir).catch((error) =>
      expect(error.message).toContain('built by a newer previewkit'),
    );
    expect(readAll(root)).toMatchObject(SAFE);
  };
  const property = fc.asyncProperty(damage(Object.keys(site)), check);
  return fc.assert(property, { seed: 1, numRuns: runs(60) });
}

test('whatever its record says, a site is replaced whole, and nothing outside it goes', () =>
  checkRecords(OLD, async (dir) => {
    await publish(dir, NEW);
    expect(readAll(dir)).toEqual({ ...NEW, '.git/HEAD': 'ref' });
  }));

test("whatever its record says, nothing outside an earlier review's folder goes", () =>
  checkRecords({ 'report.js': '', 'assets/a.png': '' }, async (outputDir) =>
    removeOutputs({ outputDir }),
  ));
