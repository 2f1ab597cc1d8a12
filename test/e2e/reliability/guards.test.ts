import { readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as reviewFiles from '../../../hosts/review/review-files.ts';
import { root } from '../../../scripts/run.mjs';
import { FIELDS } from '../../../server/vite/serve-calls.ts';
import { CALL_PATH } from '../../../stories/protocol/server-calls.ts';
import { spawnCommand } from '../../support/workbench.mjs';
import { toId } from '../../unit/diff/make-report.ts';
import { writeShard } from '../diff/repo.mjs';
import { poll, useProject } from '../workbench/project.mjs';
import { askMcp, call, send, toSave } from './calls.mjs';
import {
  createViteConfig,
  listInputs,
  listOutsidePaths,
  listToolInputs,
  SECRET,
  useGuardedServer,
} from './guarded-project.mjs';
import { readProject } from './killer.mjs';

/** What a browser says of a page that is not the server's. These are only text in a header. */
const FOREIGN = [
  { origin: 'http://other.test' },
  { origin: 'http://127.0.0.1:1' },
  { origin: 'null' },
  { origin: 'http://other.test', 'sec-fetch-site': 'cross-site' },
  { origin: 'http://127.0.0.1:1', 'sec-fetch-site': 'same-site' },
];
/** A name that someone has pointed at this machine. To the browser, its page has the same origin. */
const REBOUND = {
  origin: 'http://other.test',
  host: 'other.test',
  'sec-fetch-site': 'same-origin',
};

const NO_FILE = /^40[34] .* is (outside|not a file of) the project/;
const NO_STORY = /no story has the id/;

/** The answer of each call to a path outside the project. One with `null` takes no path. */
const ANSWERS = {
  traceCallers: /^200 \["(unknown|package)"\]$/,
  locateTag: NO_FILE,
  openInEditor: NO_FILE,
  explain: /^200 null$/,
  docgen: /^200 \{\}$/,
  wholeDocgen: /^200 \{\}$/,
  affected: null,
  saveStory: /"refusal":"The index has no story/,
  inspect: NO_STORY,
  startTests: NO_STORY,
  stopTests: null,
  watchTests: null,
};
const TOOL_ANSWERS = {
  'docs-list': null,
  'docs-show': /No component or page has the id/,
  'docs-show-story': /No story fits/,
  'story-inspect': NO_STORY,
  'test-run': /has no stories in the index/,
  diff: /CHROME_BIN names no file/,
  'stories-changed': /git knows no revision|is a range/,
  'stories-find-by-component': /: 0 stories|no such file/,
  'stories-preview': /has no stories in the index/,
};

/** Starts a program until the test ends, and resolves with the address that it prints. */
async function start(args, options) {
  const { child, output, exited } = spawnCommand(args, options);
  onTestFinished(() => child.kill('SIGKILL') && exited);
  const findUrl = () => /(?:Local|Review): +(http\S+)\n/.exec(output())?.[1];
  await poll(() => !!findUrl() || output()).toBe(true);
  return findUrl();
}

describe.skipIf(process.platform === 'win32')('a foreign origin, or a path outside,', () => {
  const server = useGuardedServer();

  /** Tries every call on a server, and resolves with the names of those that it has. */
  async function expectGuards(url) {
    const before = server.readAll();
    const found = [];
    for (const [name, input] of Object.entries(listInputs(server))) {
      if ((await call(url, name, input, FOREIGN[0])).status === 404) continue;
      found.push(name);
      for (const headers of [...FOREIGN, REBOUND]) {
        const { status } = await call(url, name, input, headers);
        expect(status, `${name} from ${JSON.stringify(headers)}`).toBe(403);
      }
      // An image or a link makes a GET, which names no origin.
      const asGet = await send(url, `${CALL_PATH}${name}?${new URLSearchParams(input)}`);
      expect(asGet.status, name).toBe(['explain', 'docgen'].includes(name) ? 200 : 405);

      const file = name === 'locateTag' ? 'B.vue' : 'b.stories.jsx';
      for (const path of ANSWERS[name] ? listOutsidePaths(server, file) : []) {
        const { status, body } = await call(url, name, listInputs(server, path)[name]);
        expect(`${status} ${body}`, `${name} of ${path}`).toMatch(ANSWERS[name]);
      }
    }
    expect(server.readAll()).toEqual(before);
    return found;
  }

  async function expectGuardedViteRoute(url) {
    const open = async (file, headers) =>
      (await send(url, `/__open-in-editor?${new URLSearchParams({ file })}`, { headers })).status;
    for (const headers of [...FOREIGN, REBOUND]) expect(await open('src/A.vue', headers)).toBe(403);
    for (const path of listOutsidePaths(server, 'B.vue'))
      expect([403, 404], path).toContain(await open(path));
  }

  test('has a case here for every call, tool and route', async () => {
    for (const cases of [listInputs(server), ANSWERS])
      expect(Object.keys(cases)).toEqual(Object.keys(FIELDS));
    const { result } = await askMcp(server.url, 'tools/list', {});
    for (const cases of [listToolInputs(''), TOOL_ANSWERS])
      expect(Object.keys(cases)).toEqual(result.tools.map(({ name }) => name));
    expect(Object.keys(reviewFiles).filter((name) => /PATH/.test(name))).toEqual(['ACCEPT_PATH']);
  });

  test("is refused by the workbench's calls", async () => {
    expect(await expectGuards(server.url)).toEqual(Object.keys(FIELDS));
    await expectGuardedViteRoute(server.url);
    expect(server.readOpened()).toBe('');
  });

  test('is refused by the MCP tools', async () => {
    const before = server.readAll();
    const callTool = (name, path, headers) =>
      askMcp(server.url, 'tools/call', { name, arguments: listToolInputs(path)[name] }, headers);
    for (const [name, answer] of Object.entries(TOOL_ANSWERS)) {
      expect(await callTool(name, 'a--one', REBOUND)).toEqual({ status: 403 });
      // The project lets any origin read, and so its docs too.
      for (const headers of name.startsWith('docs-') ? [] : FOREIGN) {
        const { result } = await callTool(name, 'a--one', headers);
        expect(result.content[0].text).toBe(`Tool ${name} not found`);
      }
      // These two start a process for each call.
      const step = /^(diff|stories-changed)$/.test(name) ? 4 : 1;
      const paths = listOutsidePaths(server, 'b.stories.jsx').filter((_, at) => at % step === 0);
      for (const path of answer ? paths : []) {
        const [{ text }] = (await callTool(name, path)).result.content;
        expect(text, `${name} of ${path}`).toMatch(answer);
        expect(text).not.toContain(SECRET);
      }
    }
    expect(server.readAll()).toEqual(before);
  });

  test("is refused by the plugin in an app's server", async () => {
    const plugin = pathToFileURL(join(root, 'dist/hosts/vite/index.js'));
    server.write({ 'app.config.js': createViteConfig(`import ours from '${plugin}';`, 'ours()') });
    const url = await start(['--port', '0', '--host', '127.0.0.1', '-c', 'app.config.js'], {
      cwd: server.dir,
      command: join(root, 'node_modules/vite/bin/vite.js'),
      env: { ...server.env, VITEST: undefined },
    });
    expect(await expectGuards(url)).toEqual(['traceCallers', 'locateTag', 'openInEditor']);
  });

  test('is refused by the server of a test run', async () => {
    const printUrl = `{ name: 'print-url', configureServer({ httpServer }) {
      httpServer?.on('listening', () => {
        const { address, port } = httpServer.address();
        console.log('Local: http://' + (address.includes(':') ? '[::1]' : '127.0.0.1') + ':' + port + '/');
      });
    } }`;
    const project = useProject({
      'vite.config.js': createViteConfig('', printUrl),
      'src/A.vue': '',
      'src/a.stories.jsx': `export default {};
        export const Waits = { render: () => 'a', play: () => new Promise(() => {}) };`,
    });
    const env = { LAUNCH_EDITOR: server.env.LAUNCH_EDITOR };
    const url = await start(['test', '--testTimeout', '600000'], { cwd: project.dir, env });
    await expectGuardedViteRoute(url);
    for (const headers of [...FOREIGN, REBOUND])
      expect((await call(url, 'explain', listInputs(server).explain, headers)).status).toBe(403);
    expect(server.readOpened()).toBe('');
  });

  test("is refused by the review's server", async () => {
    const project = useProject({ '.storybook/main.js': '', 'previewkit-diff-notes.txt': SECRET });
    writeShard(project);
    const env = { BROWSER: 'none' };
    const url = await start(['diff', '--merge-reports', '--open'], { cwd: project.dir, env });
    const before = readProject(project);
    const accept = async (ids, headers) => {
      const body = JSON.stringify({ ids, isAccepted: true });
      return (await send(url, `/${reviewFiles.ACCEPT_PATH}`, { body, headers })).status;
    };
    const own = { origin: new URL(url).origin };
    for (const headers of [...FOREIGN, REBOUND, {}])
      expect(await accept([toId(1)], headers)).toBe(403);
    expect(await accept(listOutsidePaths(server, 'B.vue'), own)).toBe(400);
    const beside = `${basename(server.outside.dir)}/B.vue`;
    for (const up of ['/../', '/%2e%2e/', '/..%2f', '/pictures/../../', '//../', '/..\\'])
      for (const path of ['previewkit-diff-notes.txt', `../${encodeURI(beside)}`])
        expect((await send(url, up + path)).status, up + path).toBe(404);
    expect(readProject(project)).toEqual(before);
    expect(await accept([toId(1)], own)).toBe(204);
  });

  test('is all that the inputs above are refused for, and a listed link is not saved', async () => {
    const headers = { origin: new URL(server.url).origin, 'sec-fetch-site': 'same-origin' };
    const { affected: _, ...inputs } = listInputs(server);
    for (const [name, input] of Object.entries(inputs))
      expect(await call(server.url, name, input, headers), name).toMatchObject({ status: 200 });
    await poll(server.readOpened).toBe(`${server.dir}/src/A.vue:1:1\n`);
    expect(readFileSync(join(server.dir, 'src/a.stories.jsx'), 'utf8')).toContain("'saved'");

    symlinkSync(join(server.outside.dir, 'b.stories.jsx'), join(server.dir, 'src/b.stories.jsx'));
    const input = toSave(server, 'b--one', './src/b.stories.jsx', 'saved');
    await poll(async () => (await call(server.url, 'saveStory', input)).body).toContain(
      'is outside the project',
    );
  });
});
