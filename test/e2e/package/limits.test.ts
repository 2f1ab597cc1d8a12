import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { LAYERS } from '../../../scripts/layers.mjs';
import { root } from '../../../scripts/run.mjs';

/**
 * `limits/PAGE.mjs` belongs to `docs/reference/PAGE.md`, and has up to two exports.
 * - `stated` maps `area/CONSTANT` to the page's words for it, with # for the value.
 * - `internal` lists the constants that limit no input: they shape a layout or a message, or choose
 *   between two ways to one result.
 */
const pages = await Promise.all(
  globSync('limits/*.mjs', { cwd: import.meta.dirname, absolute: true }).map(async (file) => {
    const { stated = {}, internal = [] } = await import(file);
    return { path: `docs/reference/${basename(file, '.mjs')}.md`, stated, internal };
  }),
);

const read = (path) => readFileSync(join(root, path), 'utf8');

/** Every numeric constant of the source, as `area/NAME` and its value. */
const constants = globSync(`{${LAYERS.join()}}/**/*.{ts,tsx}`, { cwd: root }).flatMap((path) =>
  [...read(path).matchAll(/^(?:export )?const ([A-Z_]+) = ([\d_ *]+);/gm)].map(
    ([, name, product]) => ({
      name: `${path.split('/')[/^(addons|channel|hosts)\//.test(path) ? 1 : 0]}/${name}`,
      value: product.split('*').reduce((all, each) => all * each.replaceAll('_', ''), 1),
    }),
  ),
);

test.each(pages)("$path states the source's limits", ({ path, stated }) => {
  const text = read(path).replace(/\s+/g, ' ');
  const missing = Object.entries(stated).flatMap(([name, words]) => {
    const value = constants.find((each) => each.name === name)?.value.toLocaleString('en');
    const spelling = value === '10' ? '(10|ten)' : value;
    const pattern = words.replace('|', '\\|').replace('#', `(?<![\\d,])${spelling}(?!,?\\d)`);
    return new RegExp(pattern).test(text) ? [] : `${name}: ${words.replace('#', value)}`;
  });
  expect(missing).toEqual([]);
});

test('every maximum in the source is stated, or known to limit no input', () => {
  const known = pages.flatMap(({ stated, internal }) => [...Object.keys(stated), ...internal]);
  const maximums = constants.map(({ name }) => name).filter((name) => name.includes('/MAX_'));
  expect(maximums.filter((name) => !known.includes(name))).toEqual([]);
});
