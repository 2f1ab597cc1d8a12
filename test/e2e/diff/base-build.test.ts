import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test } from 'vitest';
import { prepareSides } from '../../../features/diff/prepare/prepare-sides.ts';
import { poll } from '../workbench/project.mjs';
import { useRepo } from './repo.mjs';
import { linkPackage, runIn, snapshotFiles, useScratch } from './sides.mjs';

const findWords = ({ dir }: { dir: string }) =>
  globSync('assets/*.{js,css}', { cwd: dir, absolute: true })
    .flatMap((file) => readFileSync(file, 'utf8').match(/\b(old|new)-side-\w+/g) ?? [])
    .sort();

const printUi = (side: string) => ({
  'packages/ui/index.js': `export const text = '${side}-side-script';`,
  'packages/ui/style.css': `.${side}-side-style { color: red }`,
  'packages/peer/index.js': `export const text = '${side}-side-peer';`,
});

test("a killed run changes nothing, and the next one builds the base's own packages", async () => {
  const repo = useRepo({
    'vite.config.ts': null,
    'app/package.json': '{ "type": "module", "dependencies": { "@x/ui": "*", "lib": "*" } }',
    'app/.storybook/main.js': `import { writeFileSync } from 'node:fs';
      if (process.env.HOLD && process.cwd().includes('checkout')) {
        writeFileSync(process.env.HOLD, '');
        await new Promise((resolve) => setTimeout(resolve, 60_000));
      }
      export default { stories: ['../*.stories.jsx'] };`,
    'app/a.css': `@import '@x/ui/style.css';`,
    'app/a.stories.jsx': `import './a.css';
      import { text } from '@x/ui';
      import * as lib from 'lib';
      export default { title: 'A' };
      export const One = () => <p>{text}{lib.text}</p>;`,
    'packages/ui/package.json': '{ "name": "@x/ui" }',
    'packages/peer/package.json': '{ "name": "peer" }',
    'node_modules/lib/package.json': '{ "name": "lib" }',
    // An installed package lies in the working tree, and so finds that side's packages first.
    'node_modules/lib/index.js': `export { text } from 'peer';`,
    ...printUi('old'),
  });
  linkPackage(repo.dir, 'packages/ui', 'node_modules/@x/ui');
  linkPackage(repo.dir, 'packages/peer', 'node_modules/peer');
  repo.write(printUi('new'));
  const [cwd, TMPDIR, HOLD] = [join(repo.dir, 'app'), useScratch(), join(useScratch(), 'held')];
  const listRuns = () => readdirSync(TMPDIR).filter((name) => name.startsWith('previewkit-sides'));
  const before = snapshotFiles(repo.dir);

  const { child, exited } = repo.start(['diff', '-o', join(TMPDIR, 'review')], {
    cwd,
    env: { TMPDIR, HOLD },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  await poll(() => existsSync(HOLD)).toBe(true);
  child.kill('SIGKILL');
  await exited;
  expect(listRuns()).not.toEqual([]);

  const sides = await runIn(cwd, { TMPDIR }, () => prepareSides({}, () => {}));
  const [base, head] = [sides.base, sides.head].map(findWords);
  await sides.close();
  expect(base).toEqual(['old-side-peer', 'old-side-script', 'old-side-style']);
  expect(head).toEqual(['new-side-peer', 'new-side-script', 'new-side-style']);
  expect(listRuns()).toEqual([]);
  expect(snapshotFiles(repo.dir)).toEqual(before);
});
