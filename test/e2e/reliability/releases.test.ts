// Each file in releases/ has what that release did with project.mjs, and is never updated. Of a
// site's scripts it keeps only the names of the files that they load.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseCommand } from '../../../cli/parse-command.ts';
import { DOCK_SETTINGS } from '../../../hosts/page/dock/dock-settings.ts';
import { loadSettings } from '../../../hosts/shell/settings.ts';
import manifest from '../../../package.json';
import { root } from '../../../scripts/run.mjs';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { APP } from '../init/app.mjs';
import { connectMcp } from '../workbench/connect-mcp.mjs';
import {
  panelText,
  poll,
  rowNames,
  serveBuild,
  storyText,
  useDevServer,
  useProject,
} from '../workbench/project.mjs';
import { readProject } from './killer.mjs';
import first from './releases/first.json';
import { PROJECT } from './releases/project.mjs';
import second from './releases/second.json';
import { exportLog, readEvents, START } from './releases/visit-site.mjs';

const open = useBrowser();

const RELEASES = Object.entries({ first, second });

const inFolder = (folder: string, files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

describe.each(RELEASES)('the %s release', (_, release) => {
  test('has no entry, export or constant that is gone', async () => {
    expect(Object.keys(manifest.exports)).toEqual(expect.arrayContaining(release.paths.split(' ')));
    // Another test holds this listing to the built declarations.
    const listing = readFileSync(join(root, 'test/e2e/package/public-api.txt'), 'utf8');
    const sections = listing.split(/^# /m).map((section) => section.split(/\r?\n/));
    for (const [entry, names] of Object.entries(release.exports)) {
      const present = sections.find(([heading]) => heading === entry);
      const gone = names.split(' ').filter((name) => !present.includes(name));
      expect(gone, entry).toEqual([]);
    }
    for (const [entry, constants] of Object.entries(release.constants)) {
      const built = await import(join(root, manifest.exports[`./${entry}`].default));
      expect({ ...built }).toMatchObject(constants);
    }
  });

  test("built a site that diff refuses at once, and that a build replaces around the user's files", async () => {
    const own = { CNAME: 'ui.example', 'assets/notes.md': 'mine' };
    const project = useProject({ ...PROJECT, ...inFolder('site', { ...release.site, ...own }) });
    expect(await project.run('diff', '--base-site', 'site')).toEqual({
      code: 2,
      output: expect.stringMatching(/^previewkit: site .* had no `diff`.* build it again/),
    });

    await serveBuild(project);
    const { '.previewkit-files.json': record, ...files } = readProject({
      dir: join(project.dir, 'site'),
    });
    const built = JSON.parse(record).files;
    expect(Object.keys(files).sort()).toEqual([...built, ...Object.keys(own)].sort());
    expect(files).toMatchObject(own);
    for (const name of Object.keys(release.site).filter((each) => !each.startsWith('assets/')))
      expect(built).toContain(name);
    for (const name of Object.keys(release.site).filter((each) => each.endsWith('.json')))
      expect(JSON.parse(files[name]), name).toMatchObject(JSON.parse(release.site[name]));
  });
});

test.each([
  ['dev', { host: '127.0.0.1', open: false }],
  ['dev -p 0 --host --open -c sb', { port: 0, host: '0.0.0.0', open: true, configDir: 'sb' }],
  ['dev --port=7 --host ::1 --config-dir 007', { port: 7, host: '::1', configDir: '007' }],
  ['build -o site -c sb', { outputDir: 'site', configDir: 'sb' }],
  ['build --output-dir=site', { outputDir: 'site' }],
  ['test --ghost --url http://a/ -c sb', { ghost: true, url: 'http://a/', configDir: 'sb' }],
  ['test card --no-isolate --shard 1/2', { rest: ['card', '--no-isolate', '--shard', '1/2'] }],
  ['init -y --dry-run', { yes: true, dryRun: true }],
  ['ai setup --variant brief -c sb', { name: 'ai setup', variant: 'brief', configDir: 'sb' }],
  ...['help', '-h', 'dev -h', 'build --help'].map((line) => [line, { name: 'help' }]),
  ...['-v', 'dev --version'].map((line) => [line, { name: 'version' }]),
])('the released command line "%s" means the same', (line, options) => {
  const args = line.split(' ');
  expect(parseCommand(args, {})).toMatchObject({ name: args[0], ...options });
});

test.each([
  { open: false, height: 111 },
  { open: false, side: 'right', height: 111, width: 333 },
])('the dock opens as it was stored: %j', (values) => {
  const stored = { 'previewkit.dock': JSON.stringify({ version: 1, ...values }) };
  vi.stubGlobal('localStorage', { getItem: (key: string) => stored[key] ?? null });
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(loadSettings(DOCK_SETTINGS)).toMatchObject(values);
});

describe("the first release's project", () => {
  const server = useDevServer(PROJECT);

  test('has the same events and exported log, with the settings that were stored', async () => {
    const { page } = await open();
    await page.addInitScript(() => {
      const layout = { theme: 'dark', sidebarOpen: true, sidebarWidth: 333, panelOpen: true };
      const stored = {
        'previewkit.workbench': { ...layout, panelHeight: 240, selectedPanel: 'notes/panel' },
        'previewkit.tags': { choices: { beta: 'exclude' } },
      };
      for (const [key, values] of Object.entries(stored))
        localStorage[key] ??= JSON.stringify({ version: 1, ...values });
    });
    await page.goto(server.url + START);
    await panelText(page).toContain('A note');
    await rowNames(page).toContain('Plain');
    await rowNames(page).not.toContain('Beta');
    await poll(() => previewOf(page).getByRole('button').getAttribute('class')).toBe('large');

    await page.getByRole('tab', { name: /^Actions/ }).click();
    const log = await exportLog(page);
    for (const [, release] of RELEASES) {
      expect(log).toEqual(release.log);
      expect(await readEvents(page, Object.keys(release.events))).toMatchObject(release.events);
    }
  });

  test('answers at the same addresses', async () => {
    const read = async (path: string) => (await fetch(server.url + path)).json();
    for (const name of ['index.json', 'manifests/components.json', 'manifests/docs.json'])
      expect(await read(name), name).toMatchObject(JSON.parse(second.site[name]));
    expect(await read('@previewkit/explain?file=./Button.stories.tsx')).toBe(null);
    expect(await read('@previewkit/docgen?file=./Button.stories.tsx')).toHaveProperty('component');
    const callTool = await connectMcp(`${server.url}mcp`);
    expect(await callTool('docs-list', { withStoryIds: true })).toContain('shop-button--beta');
    expect(await callTool('docs-show', { id: 'shop-button' })).toContain('What it says.');
    const story = { componentId: 'shop-button', storyName: 'Beta' };
    expect(await callTool('docs-show-story', story)).toContain('label="Try"');
    const { page } = await open(`${server.url}iframe.html?id=shop-button--beta&args=label:Go`);
    await storyText(page).toBe('Go');
  });
});

test("the files of the second release's init pass as tests, and today's leaves them", async () => {
  const project = useProject({
    ...APP,
    ...second.init,
    // It shows only inside the providers that the preview file has.
    'src/page.stories.tsx': "export { Page as One } from './page'; export default {};",
  });
  const before = readProject(project);
  expect((await project.run('init', '--yes')).output).toContain('set up already');
  const { code, output } = await project.run('test');
  expect([code, output]).toEqual([0, expect.stringContaining('2 passed')]);
  expect(readProject(project)).toEqual(before);
});
