import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { parseDataScript } from '../../../hosts/review/node/data-scripts.ts';
import { serveReview } from '../../../hosts/review/node/serve-review.ts';
import { checkReviewFolder, writeReview } from '../../../hosts/review/node/write-review.ts';
import { runGit } from './repo.mjs';
import { CAUSES } from './review-sample.mjs';

let dir;
let out;
beforeEach(() => {
  dir = mkdtempSync(join(tmpdir(), 'previewkit-review-'));
  out = join(dir, 'project/previewkit-diff');
  mkdirSync(out, { recursive: true });
  for (const name of ['a.png', 'b.png', 'layout.json']) writeFileSync(join(dir, name), '[]');
});
afterEach(() => rmSync(dir, { recursive: true, force: true }));

function write(image) {
  const head = { image, width: 1, height: 1, layout: 'layout.json' };
  const shots = [{ name: '', status: 'changed', head, changedPixels: 1, marks: [] }];
  const stories = [{ id: 'a--b', status: 'changed', causes: [CAUSES.padding], shots }];
  return writeReview({ version: 1, base: { label: 'main' }, notes: [], stories }, dir, out, []);
}

test("a review stays out of git, and replaces the last one but none of the user's files", async () => {
  runGit(join(dir, 'project'), 'init', '--quiet');
  await write('a.png');
  expect(runGit(join(dir, 'project'), 'status', '--porcelain')).toBe('');
  writeFileSync(join(out, 'pictures/mine.png'), '');
  await write('b.png');
  expect(readdirSync(join(out, 'pictures'))).toEqual(['b.png', 'layout.json.js', 'mine.png']);
});

test("the user's own .gitignore stays", async () => {
  writeFileSync(join(out, '.gitignore'), 'mine\n');
  await write('a.png');
  await write('b.png');
  expect(readFileSync(join(out, '.gitignore'), 'utf8')).toBe('mine\n');
});

test('a folder of other files, or with a built site, is refused before the run', async () => {
  writeFileSync(join(out, 'index.html'), 'mine');
  expect(() => checkReviewFolder(out)).toThrow('index.html. Empty it, or choose another folder');
  writeFileSync(join(out, 'iframe.html'), '');
  writeFileSync(
    join(out, '.previewkit-files.json'),
    '{"version":1,"files":["index.html","iframe.html"]}',
  );
  await expect(write('a.png')).rejects.toThrow('holds a built site');
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('mine');
});

test.each(['gone.png', 'project/../a.png'])(
  'the picture %s is refused, and the last review stays',
  async (name) => {
    await write('a.png');
    await expect(write(name)).rejects.toThrow(`the report names the picture "${name}"`);
    expect(existsSync(join(out, 'pictures/a.png'))).toBe(true);
  },
);

test('the server takes calls only from its own page, and only for causes of the report', async () => {
  await write('a.png');
  const onAccept = vi.fn(async () => {});
  const readAcceptedIds = vi.fn(() => []);
  const { url, close } = await serveReview({ dir: out, onAccept, readAcceptedIds });
  onTestFinished(close);
  const { origin, port } = new URL(url);
  const send = (path, headers, body) =>
    new Promise((resolve, reject) => {
      request(url + path, { method: body ? 'POST' : 'GET', headers }, async (response) =>
        resolve({ status: response.statusCode, body: await text(response) }),
      )
        .on('error', reject)
        .end(body && JSON.stringify(body));
    });
  const call = { ids: [CAUSES.padding.id], isAccepted: true };
  const foreign = `review.test:${port}`;
  const answers = await Promise.all([
    send('accept', { origin: 'http://review.test' }, call),
    send('accept', { origin: 'null' }, call),
    send('accept', {}, call),
    send('accept', { origin: `http://${foreign}`, host: foreign }, call),
    send('report.js', { host: foreign }),
    send('accept', { origin }),
    send('accept', { origin }, { ...call, ids: [...call.ids, 'ffffffff'] }),
    send('accept', { origin }, { ids: call.ids }),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403, 405, 400, 400]);
  expect(onAccept).not.toHaveBeenCalled();

  expect((await send('accept', { origin }, call)).status).toBe(204);
  expect(onAccept.mock.calls).toEqual([[call.ids, true]]);
  const isAccepted = async () =>
    parseDataScript((await send('report.js')).body).report.stories[0].causes[0].accepted;
  // The file decides, and someone has emptied it meanwhile.
  expect(await isAccepted()).toBe(false);
  readAcceptedIds.mockReturnValue(call.ids);
  expect(await isAccepted()).toBe(true);
  readAcceptedIds.mockRejectedValue(new Error('it has a conflict marker.'));
  expect(parseDataScript((await send('report.js')).body).problem).toBe('it has a conflict marker.');
});
