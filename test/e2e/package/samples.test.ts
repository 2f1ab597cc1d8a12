import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../../package.json';
import { useBrowser } from '../../support/browser-session.mjs';
import { createOutsideProject } from '../../support/outside-project.mjs';
import { checkHtml } from './samples/html.mjs';
import { checkJson } from './samples/json.mjs';
import { checkMdx } from './samples/mdx.mjs';
import { pages, readSamples } from './samples/read-docs.mjs';
import { checkScripts, SCRIPT_LANGUAGES } from './samples/scripts.mjs';
import { CLONE, checkShell, STORY_FILE } from './samples/shell.mjs';

const PEERS = ['vite', 'react', 'react-dom', 'vitest', '@vitest/browser-playwright', 'playwright'];
const RUNNERS = { html: checkHtml, json: checkJson, mdx: checkMdx, sh: checkShell };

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

describe('beside a fresh clone, in a project with the packed package', () => {
  const open = useBrowser();
  let project;
  beforeAll(async () => {
    project = createOutsideProject();
    project.write('package.json', '{ "type": "module" }');
    project.write('src/lamp.stories.jsx', STORY_FILE);
    project.write('.storybook/main.js', "export default { stories: ['../src/*.stories.jsx'] };");
    await Promise.all([
      project.clone(CLONE),
      project.installPacked(...PEERS.map((name) => `${name}@${manifest.devDependencies[name]}`)),
    ]);
  }, 300_000);
  afterAll(() => project?.remove());

  for (const sample of inLanguages(Object.keys(RUNNERS))) {
    const { path, line, language } = sample;
    test(`the ${language} sample at ${path}:${line} works`, { timeout: 600_000 }, () =>
      RUNNERS[language](sample, { project, open }),
    );
  }
});
