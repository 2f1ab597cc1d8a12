import { afterAll, beforeAll, describe, test } from 'vitest';
import manifest from '../../package.json';
import { pages, readSamples } from '../e2e/package/samples/read-docs.mjs';
import { RUNNERS } from '../e2e/package/samples/runners.mjs';
import { CLONE, STORY_FILE } from '../e2e/package/samples/shell.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';

const PEERS = ['vite', 'react', 'react-dom', 'vitest', '@vitest/browser-playwright', 'playwright'];

const samples = pages
  .flatMap(readSamples)
  .filter(({ language }) => Object.hasOwn(RUNNERS, language));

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
      project.installPacked(
        'samples',
        ...PEERS.map((name) => `${name}@${manifest.devDependencies[name]}`),
      ),
    ]);
  }, 300_000);
  afterAll(() => project?.remove());

  for (const sample of samples) {
    const { path, line, language } = sample;
    test(`the ${language} sample at ${path}:${line} works`, { timeout: 600_000 }, () =>
      RUNNERS[language](sample, { project, open }),
    );
  }
});
