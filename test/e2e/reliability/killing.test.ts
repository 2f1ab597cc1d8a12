import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { APP } from '../init/app.mjs';
import { canvasText, serveBuild, useProject } from '../workbench/project.mjs';
import { readProject, runToKill } from './killer.mjs';

const open = useBrowser();
const STEP = import.meta.env.PREVIEWKIT_LONG ? 1 : 17;

/** Resolves with whether the command was killed before it ended. */
async function killAt(count, project, args, env) {
  const point = count ? { kind: 'change', way: 'SIGKILL', count } : undefined;
  return (await runToKill(point, project, args, env)).code === null;
}

const listFiles = (cwd) => globSync('**', { cwd, dot: true, ignore: 'node_modules' }).sort();

test('a build that is killed leaves a site that works', { timeout: 600_000 }, async () => {
  const story = (text) => ({
    'a.stories.jsx': `export default {}; export const One = () => '${text}';`,
  });
  const project = useProject(story('version 0'));
  const { url } = await serveBuild(project);
  const own = { 'site/CNAME': 'ui.example', 'site/assets/notes.md': 'mine' };
  project.write(own);
  const { length } = listFiles(join(project.dir, 'site'));
  let point = 1;
  for (let wasKilled = true; wasKilled; point += STEP) {
    project.write(story(`version ${point}`));
    wasKilled = await killAt(point, project, ['build', '-o', 'site']);
    const { page, problems } = await open(url);
    await canvasText(page).toMatch(wasKilled ? /^version/ : `version ${point}`);
    expect(problems).toEqual([]);
    await page.close();
  }
  for (const [file, text] of Object.entries(own))
    expect(readFileSync(join(project.dir, file), 'utf8')).toBe(text);
  expect(point).toBeGreaterThan(length);
  expect(listFiles(join(project.dir, 'site'))).toHaveLength(length);
});

test('init, killed as it writes, leaves whole files and can be run again', {
  timeout: 180_000,
}, async () => {
  // Without a browser, it skips the two ghost runs, which write nothing.
  const env = { CHROME_BIN: '/no/such/browser' };
  const whole = useProject(APP);
  const before = readProject(whole);
  await killAt(0, whole, ['init', '--yes'], env);
  const expected = readProject(whole);
  // Three new files, .gitignore and package.json, each written and then renamed.
  for (let point = 1; point <= 10; point += import.meta.env.PREVIEWKIT_LONG ? 1 : 3) {
    const project = useProject(APP);
    expect(await killAt(point, project, ['init', '--yes'], env)).toBe(true);
    const files = Object.entries(readProject(project)).filter(
      ([file]) => !file.endsWith('.previewkit'),
    );
    for (const [file, text] of files) expect([before[file], expected[file]], file).toContain(text);
    await killAt(0, project, ['init', '--yes'], env);
    expect(readProject(project)).toEqual(expected);
  }
});
