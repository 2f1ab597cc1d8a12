import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchOptions } from '../../scripts/browser.mjs';
import { findNode22 } from '../../scripts/programs.mjs';
import { readResults, toJson } from '../e2e/vitest/read-report.mjs';
import { BROKEN, FOLDER, readVerdicts, SOUND, toCause } from '../e2e/vitest/verdict-set.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';

const project = createOutsideProject();

/** Each of these runs fails, and its report says how. */
const run = (...args) => project.exec(findNode22(), args).catch((error) => error.message);
const runOurs = (...args) => run('node_modules/.bin/previewkit', 'test', ...args);

beforeAll(async () => {
  project.copy('test/interop/vitest-addon', '.');
  project.copy(FOLDER, '.');
  project.copy('examples/vite.config.ts', 'vite.config.ts');
  await project.installPacked('vitest-addon');
});
afterAll(() => project.remove());

test("we fail each story that Storybook's Vitest addon does, and no sound one", async () => {
  project.write(
    'theirs.config.js',
    `import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
    import react from '@vitejs/plugin-react';
    import { playwright } from '@vitest/browser-playwright';
    const provider = playwright({ launchOptions: ${JSON.stringify(await launchOptions())} });
    const browser = { enabled: true, headless: true, provider, instances: [{ browser: 'chromium' }] };
    export default { plugins: [react(), storybookTest()], test: { browser } };`,
  );
  const flags = ['--config', 'theirs.config.js', '--reporter', 'default', '--testTimeout', '5000'];
  const output = await run('node_modules/.bin/vitest', 'run', ...flags, ...toJson('theirs.json'));
  await runOurs(...toJson('ours.json'));

  const [theirs, ours] = ['theirs.json', 'ours.json'].map((file) => ({
    broken: readVerdicts(project, file, 'broken'),
    sound: readVerdicts(project, file, 'sound'),
  }));
  expect(Object.keys(theirs.broken)).toEqual(BROKEN);
  // The addon reports an error that nothing handled for the run as a whole.
  const caught = BROKEN.filter(
    (name) => theirs.broken[name] !== 'passed' || output.includes(`Error: ${name}\n`),
  );
  console.info(`The addon catches ${caught.length} of ${BROKEN.length}: ${caught.join(', ')}`);
  expect(caught).toContain('Render');
  for (const name of BROKEN) expect(ours.broken[name], name).toMatch(toCause(name));
  expect(ours.sound).toEqual(Object.fromEntries(SOUND.map((name) => [name, 'passed'])));
  const refused = SOUND.filter((name) => theirs.sound[name] !== 'passed');
  console.info(`Of the sound stories, it fails: ${refused.join(', ')}`);
  expect(SOUND.slice(SOUND.indexOf('Frames'))).toEqual(expect.arrayContaining(refused));
}, 300_000);

test("React Router's own boundary hides no error", async () => {
  // The router is as `init` has always written it.
  project.write('routed/main.js', "export default { stories: ['./*.stories.jsx'] };");
  project.write(
    'routed/preview.jsx',
    `import { createContext, useContext, useState } from 'react';
    import { createMemoryRouter, RouterProvider } from 'react-router';
    const StoryContext = createContext(null);
    const StoryRoute = () => <>{useContext(StoryContext)}</>;
    function StoryRouter({ children }) {
      const [router] = useState(() => createMemoryRouter([{ path: '*', Component: StoryRoute }]));
      return <StoryContext.Provider value={children}><RouterProvider router={router} /></StoryContext.Provider>;
    }
    export const decorators = [(Story) => <StoryRouter><Story /></StoryRouter>];`,
  );
  project.write(
    'routed/page.stories.jsx',
    `import { Link } from 'react-router';
    import { Throws, withEffect } from '../src/parts.jsx';
    export default { title: 'Page' };
    export const Links = () => <Link to="/away">Away</Link>;
    export const Crashes = () => <Throws message="at once" />;
    export const Later = withEffect((done) => setTimeout(done, 50), <Throws message="later" />);
    export const Played = { render: Crashes, play() {} };`,
  );
  await runOurs('-c', 'routed', ...toJson('routed.json'));
  expect(readResults(project, 'routed.json')).toEqual({
    Links: 'passed',
    Crashes: expect.stringContaining('at once'),
    Later: expect.stringContaining('later'),
    Played: expect.stringContaining('at once'),
  });
});
