import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../../../scripts/run.mjs';

export const FOLDER = join(root, 'test/interop/conformance');

/** The folders that make a fixture's project, each laid over the last. */
async function listLayers(name) {
  const { base } = await readSettings(name);
  const below = base ? await listLayers(base) : [join(FOLDER, 'shared')];
  return [...below, join(FOLDER, 'fixtures', name)];
}

async function readSettings(name) {
  const file = join(FOLDER, 'fixtures', name, 'fixture.mjs');
  const own = (await import(pathToFileURL(file).href)).default;
  return { ...(own.base && (await readSettings(own.base))), base: undefined, ...own };
}

async function readFixture(name) {
  const layers = await listLayers(name);
  const manifest = JSON.parse(readFileSync(join(layers.at(-1), 'package.json'), 'utf8'));
  return {
    name,
    differences: {},
    ...(await readSettings(name)),
    manifest,
    layers,
    copyTo(dir) {
      for (const layer of layers) cpSync(layer, dir, { recursive: true });
    },
  };
}

export const FIXTURES = await Promise.all(readdirSync(join(FOLDER, 'fixtures')).map(readFixture));
