import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../../package.json';
import { root } from '../../../scripts/run.mjs';
import { listApi } from './list-api.mjs';

// After adding to the API, run `npm test -- public-api --update`. A line that goes or changes
// breaks users' programs, unless it only widens what is accepted.
test('the public API is the one that is listed', async () => {
  const entries = Object.entries(manifest.exports)
    .filter(([, target]) => target.types)
    .map(([path, { types }]) => [`previewkit${path.slice(1)}`, join(root, types)]);
  await expect(listApi(Object.fromEntries(entries))).toMatchFileSnapshot('./public-api.txt');
});
