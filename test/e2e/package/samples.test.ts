import { expect, test } from 'vitest';
import { checkMdx } from './samples/mdx.mjs';
import { pages, readSamples } from './samples/read-docs.mjs';
import { RUNNERS } from './samples/runners.mjs';
import { checkScripts, SCRIPT_LANGUAGES } from './samples/scripts.mjs';

const samples = pages.flatMap(readSamples);
const inLanguages = (languages) => samples.filter(({ language }) => languages.includes(language));

test('every kind of fence is found', () => {
  const text = '```\na\n```\n- ~~~c++ x\n  b\n  ~~~\n> ````md\n> ```\n> ````\n```sh\nopen';
  expect(readSamples({ text }).map(({ language, code }) => [language, code])).toEqual([
    ['', 'a\n'],
    ['c++ x', 'b\n'],
    ['md', '```\n'],
    ['sh', 'open\n'],
  ]);
});

test('an MDX sample fails if it is broken, or lacks an import', async () => {
  await checkMdx({ code: "import { Meta } from './blocks.js';\n\n<Meta />" });
  await expect(checkMdx({ code: '<Meta />' })).rejects.toThrow(/Meta/);
  await expect(checkMdx({ code: '<p>open' })).rejects.toThrow(/closing tag/);
});

test('no sample is in a language that has no check', () => {
  const checked = inLanguages([...SCRIPT_LANGUAGES, ...Object.keys(RUNNERS)]);
  expect(samples.filter((sample) => !checked.includes(sample))).toEqual([]);
});

test('every script sample type-checks against the built package', () => {
  const scripts = inLanguages(SCRIPT_LANGUAGES);
  expect(scripts.length).toBeGreaterThan(20);
  checkScripts(scripts);
});
