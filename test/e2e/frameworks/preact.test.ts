import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useProject } from '../workbench/project.mjs';

test('each fault fails its own story, in a project with no Vite plugin for Preact', async () => {
  const project = useProject({
    'vite.config.js': 'export default {};',
    '.storybook/main.js': `export default { framework: '@storybook/preact-vite', stories: ['../*.stories.jsx'] };`,
    '.storybook/preview.jsx': `import { useErrorBoundary } from 'preact/hooks';
      const Hider = ({ children }) => (useErrorBoundary()[0] ? <p>Sorry</p> : children);
      export default {
        decorators: (Story, { name }) => (name === 'Hidden' ? <Hider><Story /></Hider> : <Story />),
      };`,
    'a.stories.jsx': `import { useEffect, useState } from 'preact/hooks';
      export default { title: 'A' };
      const fail = (place) => { throw new Error('fault in ' + place); };
      const Thrower = () => fail('hiding');
      const count = (end) => function Count() {
        const [round, setRound] = useState(0);
        useEffect(() => { if (round < end) setRound(round + 1); });
        return <p>{round}</p>;
      };
      export const Hidden = () => <Thrower />;
      export const Loop = { render: count(Infinity) };
      export const Chain = {
        render: count(5),
        play: ({ canvasElement }) => canvasElement.textContent === '5' || fail('waiting'),
      };
      export const Cleanup = () => {
        useEffect(() => () => fail('cleanup'), []);
        return <p>Here</p>;
      };
      export const Next = () => <p>Sound</p>;`,
  });
  const { output } = await project.run('test', '--reporter', 'json', '--outputFile', 'out.json');
  const { testResults } = JSON.parse(readFileSync(join(project.dir, 'out.json'), 'utf8'));
  const faults = testResults[0].assertionResults.map((each) => [
    each.title,
    each.failureMessages[0],
  ]);
  expect(Object.fromEntries(faults), output).toStrictEqual({
    Hidden: expect.stringContaining('fault in hiding'),
    Loop: expect.stringContaining('never comes to rest'),
    Chain: undefined,
    Cleanup: expect.stringContaining('fault in cleanup'),
    Next: undefined,
  });
});
