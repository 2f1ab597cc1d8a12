import { relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { useBrowser } from '../../support/browser-session.mjs';
import { serve } from '../../support/serve.mjs';
import { pages, readSamples } from '../package/samples/read-docs.mjs';
import { poll, useProject } from '../workbench/project.mjs';

const open = useBrowser();

test("the guide's addon counts the elements of a React app, as they change", async () => {
  const samples = readSamples(pages.find(({ path }) => path === 'docs/guide/write-an-addon.md'));
  const { dir } = useProject({
    ...Object.fromEntries(samples.map(({ code }) => [/^\/\/ (\S+)/.exec(code)[1], code])),
    'index.html':
      '<link rel="icon" href="data:,"><div id="root"></div><script type="module" src="./app.jsx"></script>',
    'app.jsx': `import './main.ts';
      import React from 'react';
      import { createRoot } from 'react-dom/client';
      function App() {
        const [hasNote, setHasNote] = React.useState(false);
        return <main><button onClick={() => setHasNote(true)}>Add</button>{hasNote && <p>A note</p>}</main>;
      }
      createRoot(document.getElementById('root')).render(<App />);`,
  });
  const server = await serve(relative(root, dir), { cacheDir: `${dir}/.vite` });
  onTestFinished(server.close);
  const { page, problems } = await open(server.url);
  await page.getByRole('tab', { name: 'Count' }).click();
  const count = () => poll(() => page.getByRole('tabpanel').innerText());
  await count().toBe('Elements: 3');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await count().toBe('Elements: 4');
  expect(problems).toEqual([]);
});
