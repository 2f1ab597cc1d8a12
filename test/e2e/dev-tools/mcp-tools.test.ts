import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startWorkbench } from '../../support/workbench.mjs';
import { createRepo } from '../diff/repo.mjs';
import { AGENT_PROJECT } from './agent-project.mjs';

let repo, server, client;

async function connect(headers = {}) {
  const made = new Client({ name: 'test', version: '1' });
  const options = { requestInit: { headers } };
  await made.connect(new StreamableHTTPClientTransport(new URL(`${server.url}mcp`), options));
  return made;
}

beforeAll(async () => {
  repo = createRepo(AGENT_PROJECT);
  server = await startWorkbench({ cwd: repo.dir });
  client = await connect();
});

afterAll(async () => {
  await client?.close();
  await server?.close();
  repo?.remove();
});

const callWhole = (name, input) =>
  client.callTool({ name, arguments: input }, { onprogress() {}, resetTimeoutOnProgress: true });

async function call(name, input = {}) {
  const { content, isError } = await callWhole(name, input);
  return `${isError ? 'Refused: ' : ''}${content[0].text}`;
}

test("only the server's own origin gets the tools that run the project's code", async () => {
  const docs = ['docs-list', 'docs-show', 'docs-show-story'];
  const listNames = async (each) => (await each.listTools()).tools.map(({ name }) => name);
  expect(await listNames(client)).toEqual([
    ...docs,
    ...['story-inspect', 'test-run', 'diff'],
    ...['stories-changed', 'stories-find-by-component', 'stories-preview'],
  ]);
  const foreign = await connect({ origin: 'http://localhost:3000' });
  expect(await listNames(foreign)).toEqual(docs);
  expect((await foreign.callTool({ name: 'test-run', arguments: {} })).isError).toBe(true);
  await foreign.close();
});

test('story-inspect gives the account and the picture', async () => {
  const input = { args: { label: 'Pay' }, globals: { theme: 'dark' }, selector: 'button' };
  const { content } = await callWhole('story-inspect', { storyId: 'button--clicked', ...input });
  expect(content[0].text).toMatch(/passed.*region "dark"\n {4}button "Pay".*padding 4 12 4 12/s);
  expect(content[1]).toMatchObject({ type: 'image', data: expect.stringMatching(/^iVBOR/) });
  expect(await call('story-inspect', { storyId: 'toString' })).toContain('Refused: no story');
});

test('a wrong argument is named in a sentence', async () => {
  expect(await call('test-run', { stories: ['badge--plain'] })).toMatch(
    /: \[\{"message":"stories.0: A story is \{ storyId \}, or [^"]*"\}\]$/,
  );
});

test('story-inspect finds a story, and an edit, that were written the moment before', async () => {
  for (const text of ['First', 'Second', 'Third']) {
    const story = `export default { title: 'Fresh' };\nexport const One = () => <p>${text}</p>;`;
    repo.write({ 'src/Fresh.stories.jsx': story });
    expect(await call('story-inspect', { storyId: 'fresh--one' })).toContain(`text "${text}"`);
  }
  repo.write({ 'src/Fresh.stories.jsx': null });
});

test('inspections that follow each other at once all end', async () => {
  const calls = Array.from({ length: 8 }, () =>
    call('story-inspect', { storyId: 'faults--lingers' }),
  );
  for (const account of await Promise.all(calls))
    expect(account).toMatch(/^faults--lingers passed/);
});

test('stories-find-by-component follows names through a barrel file', async () => {
  const componentPaths = [join(repo.dir, 'src/button.css'), 'src/Badge.jsx', 'src/none.jsx'];
  expect(await call('stories-find-by-component', { componentPaths, maxDistance: 2 })).toBe(
    `- ./src/button.css: 1 story
  - button--clicked (distance 2, ./src/Button.stories.jsx)
  Beyond maxDistance: 1 more.
- ./src/Badge.jsx: 1 story
  - badge--plain (distance 1, ./src/Badge.stories.jsx)
- ./src/none.jsx: there is no such file.`,
  );
});

test('stories-preview gives addresses with the args and globals', async () => {
  const absoluteStoryPath = join(repo.dir, 'src/Badge.stories.jsx');
  const stories = [
    { storyId: 'button--clicked', props: { label: 'Q&A' }, globals: { theme: 'dark' } },
    { absoluteStoryPath, exportName: 'Plain' },
    { absoluteStoryPath, exportName: 'Large' },
  ];
  expect((await call('stories-preview', { stories })).split('\n')).toEqual([
    `- Button / Clicked: ${server.url}?path=/story/button--clicked&args=label%3AQ%26A&globals=theme%3Adark`,
    `- Badge / Plain: ${server.url}?path=/story/badge--plain`,
    '- Not found: ./src/Badge.stories.jsx has no story Large. It has Plain.',
  ]);
});

test('test-run gives the verdicts, with the place of a failure', async () => {
  const run = (...ids) => call('test-run', { stories: ids.map((storyId) => ({ storyId })) });
  expect(await run('badge--plain')).toBe('Passed: 1 passed.');
  expect(await run('badge--plain', 'faults--wrong')).toMatch(
    /^Failed: 1 passed, 1 failed.*faults--wrong, at .*Faults.stories.jsx:\d+.*Two/s,
  );
  expect(await run('faults--late')).toBe('No story was tested: 1 skipped.');
});

test('stories-changed and diff say what an edit reaches, and what it did', async () => {
  expect(await call('stories-changed')).toBe('The changes since HEAD reach 0 stories.');
  repo.write({
    'src/button.css': AGENT_PROJECT['src/button.css'].replace('12px', '16px'),
    'src/Card.stories.jsx': `${AGENT_PROJECT['src/Card.stories.jsx']}\nexport const More = {};`,
  });
  const changed = await call('stories-changed');
  expect(changed).toContain('- card--more: new (./src/Card.stories.jsx)\n- card--plain: modified');
  expect(changed).toContain('- button--clicked: affected');
  expect(changed).not.toContain('faults--');
  const account = await call('diff', { base: 'HEAD', only: ['button'] });
  expect(account).toContain('padding 4px 12px → 4px 16px   src/button.css:2   1 story');
  expect(existsSync(join(repo.dir, 'previewkit-diff/index.html'))).toBe(true);
  expect(await call('diff', { base: 'nowhere' })).toMatch(/^Refused: .*nowhere/);
});

test('a client that hangs up leaves no error in the terminal, and holds up no other', async () => {
  const other = await connect();
  const left = other.callTool({ name: 'diff', arguments: { all: true } }).catch(() => 'left');
  await sleep(1000);
  await other.close();
  expect(await left).toBe('left');
  expect(await call('diff', { base: 'nowhere' })).toMatch(/^Refused: .*nowhere/);
  expect(server.output()).not.toContain('AbortError');
});

test('a call is answered if the server restarts under it, and told if it could not', async () => {
  const main = AGENT_PROJECT['.storybook/main.js'];
  const inspectBadge = () => call('story-inspect', { storyId: 'badge--plain' }).catch(String);
  const silent = createServer();
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => silent.close().closeAllConnections());
  const args = { asks: `http://127.0.0.1:${silent.address().port}/` };
  const hanging = call('story-inspect', { storyId: 'faults--hangs', args });
  await once(silent, 'request');
  repo.write({ '.storybook/main.js': `${main}\n// Edited` });
  expect(await hanging).toMatch(/^Refused: the workbench restarts.*Call again/);
  await expect.poll(inspectBadge).toMatch(/^badge--plain passed/);

  repo.write({ '.storybook/main.js': `${main}\nthrow new Error('Broken');` });
  await expect
    .poll(inspectBadge)
    .toMatch(/passed.*\nNote: The edited configuration does not load.*Broken/);
});
