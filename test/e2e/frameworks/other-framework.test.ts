import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { spawnCommand } from '../../support/workbench.mjs';
import { writeFiles } from '../../unit/workbench/write-files.ts';
import { createProject } from '../workbench/project.mjs';

/** It has no Vite, Vitest, git or installed package, so any other check would fail too. */
const ANGULAR = {
  'package.json': '{ "dependencies": { "@angular/core": "*" } }',
  '.storybook/main.ts': `import missing from 'not-installed';
export default { stories: missing, framework: { name: getAbsolutePath('@storybook/angular') } };`,
};

async function run(files, args) {
  const cwd = writeFiles(files);
  const { exited, output } = spawnCommand(args, { cwd });
  return { code: await exited, output: output(), names: readdirSync(cwd) };
}

test.each([
  [['dev'], 1],
  [['build'], 1],
  [['test'], 1],
  [['init', '--yes'], 1],
  [['doctor'], 1],
  // With these two, 1 is a verdict on the stories.
  [['diff'], 2],
  [['inspect', 'a--b'], 2],
])('%j names Angular before anything else, and writes nothing', async (args, expected) => {
  const { code, output, names } = await run(ANGULAR, args);
  expect(output).toMatch(
    /^previewkit: this project is set up for Angular.*previewkit\/storybook.*mount\(\)/s,
  );
  expect({ code, names }).toEqual({ code: expected, names: ['.storybook', 'package.json'] });
});

test('an Angular app with no stories is known by its packages', async () => {
  const { output } = await run({ 'package.json': ANGULAR['package.json'] }, ['init']);
  expect(output).toContain('set up for Angular');
});

function useProject(main) {
  const project = createProject({
    '.storybook/main.js': main,
    'src/A.stories.js': "export default { title: 'A' };\nexport const B = () => 'b';",
  });
  onTestFinished(project.remove);
  return project;
}

test('a computed name is refused too, and index still lists the stories', async () => {
  const project = useProject(
    "export default { stories: ['../src'], framework: ['@storybook', 'angular'].join('/') };",
  );
  expect(await project.run('build')).toEqual({
    code: 1,
    output: expect.stringContaining('set up for Angular'),
  });
  expect(await project.run('index')).toMatchObject({ code: 0 });
});

test('a comment that names another framework does not count', async () => {
  const project = useProject(`// framework: '@storybook/angular'
export default { stories: ['../src'], framework: '@storybook/react-vite' };`);
  expect(await project.run('doctor')).toMatchObject({ code: 0 });
});
