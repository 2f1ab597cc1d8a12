import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { spawnCommand } from '../../support/workbench.mjs';
import { useDevServer, useProject } from '../workbench/project.mjs';
import { AGENT_PROJECT } from './agent-project.mjs';

const server = useDevServer(AGENT_PROJECT);

async function run(...args: string[]) {
  const env = { PREVIEWKIT_CACHE_DIR: server.cache };
  const { exited, output } = spawnCommand(['inspect', ...args], { cwd: server.dir, env });
  return { code: await exited, output: output() };
}

async function inspect(...args: string[]) {
  const { code, output } = await run('--json', ...args);
  expect(output).toMatch(/^\{/);
  return { code, ...JSON.parse(output) };
}

test('it gives what a story shows and does, from the running server', async () => {
  const args = ['button--clicked', '--selector', '.button', '--screenshot', 'out/a.png'];
  const { code, output } = await run(...args);
  expect(output.replace(/[\d.]+ × [\d.]+/g, 'SIZE')).toBe(
    `button--clicked passed (./src/Button.stories.jsx)
Accessibility tree
  region "light"
    button "form.save" [focused]
Elements that match the selector
  button.button in Button "form.save": SIZE at 16, 16
    margin 0, border 1, padding 4 12 4 12, content SIZE
Actions
  onSave({amount: 1250})
Console: none
Failed requests: none
Violations: none
Picture: out/a.png, SIZE
`,
  );
  expect(code).toBe(0);
  const { width, height, data } = PNG.sync.read(readFileSync(join(server.dir, 'out/a.png')));
  const getRed = (x: number, y: number) => data[(y * width + x) * 4];
  expect([width, height, getRed(16, 26) < 50, getRed(600, 600)]).toEqual([1200, 900, true, 255]);
});

test('args and globals apply, and one that the story does not know is named', async () => {
  const given = ['--args', '{"label":"Pay","lable":1}', '--globals', '{"theme":"drak"}'];
  const { accessibilityTree, notes } = await inspect('button--clicked', ...given);
  expect(accessibilityTree.items).toEqual(['region "drak"', '  button "Pay" [focused]']);
  expect(notes).toEqual([
    expect.stringContaining('no arg "lable"'),
    'The toolbar has no theme "drak". It has light, dark.',
  ]);
});

test('a noisy story gets a short answer, with its faults first and no password', async () => {
  const { code, output } = await run('faults--noisy');
  expect(code).toBe(0);
  expect(output).toContain('Console\n  warn: \\u001b[2J::error careful\n  log: line 0');
  expect(output).toMatch(/GET \/api\/cart: 404/);
  expect(output).toMatch(/GET \/none.png: 404/);
  expect(output).toMatch(/image-alt \(critical\).*\n {4}<img src="\/none.png">/);
  expect(output).toContain('text "Row 1"');
  expect(output).toContain('tick(1) ×3');
  expect(output).toMatch(/The picture is cut/);
  expect(output).not.toContain('hunter2');
  expect(output.length).toBeLessThan(5000);
});

test.each([
  ['late', 'Too late'],
  ['cleanup', 'Unclean'],
  ['unnamed', 'Accessibility violations: button-name'],
  ['leaves', 'The story left the page, for /login'],
  ['wrong', 'toHaveTextContent'],
])('the story %s fails', async (name, error) => {
  expect(await inspect(`faults--${name}`)).toMatchObject({
    code: 1,
    verdict: 'failed',
    error: expect.stringContaining(error),
  });
});

test.each([
  ['late', 'Too late'],
  ['wrong', 'toHaveTextContent'],
])('the failure of %s names its line', async (name, text) => {
  const lines = AGENT_PROJECT['src/Faults.stories.jsx'].split('\n');
  const line = lines.findIndex((each) => each.includes(text)) + 1;
  expect((await run(`faults--${name}`)).output).toContain(
    `\n  at src/Faults.stories.jsx:${line}\n`,
  );
});

test('text that is no name is shown too, and so is what a collection holds', async () => {
  const found = await inspect('faults--hints', '--selector', 'section');
  expect(found.accessibilityTree.items.slice(2)).toEqual([
    '  textbox "Name" placeholder="form.hint"',
    '  textbox "form.only"',
    '  button "Go" description="form.tip"',
  ]);
  expect(found.boxes.items[0].text).toBe('Shown Go');
  expect(found.console.items[0].text).toBe('{"Map":[["a",{"Set":[1]}]]} {"cause":"Error: Why"}');
});

test('a space between the comments that a framework leaves is kept, and none is added', async () => {
  expect((await inspect('faults--marked')).accessibilityTree.items.slice(1)).toEqual([
    '  text "2 cups"',
    expect.stringMatching(/button "2 ?cups"/),
  ]);
});

test('nothing that a story stores reaches the next inspection', async () => {
  const both = await Promise.all([inspect('faults--stores'), inspect('faults--stores')]);
  for (const { accessibilityTree } of both)
    expect(accessibilityTree.items).toContain('  text "undefined"');
});

test('an edit shows at once, and one that does not compile is the cause', async () => {
  server.write({ 'src/Badge.jsx': 'export const Badge = () => <b>New</i>;' });
  expect((await inspect('badge--plain')).error).toContain('./src/Badge.jsx');
  server.write({ 'src/Badge.jsx': 'export const Badge = () => <b>Mended</b>;' });
  expect((await inspect('badge--plain')).accessibilityTree.items).toContain('  text "Mended"');
});

test.each([
  [[], 'needs the id of a story'],
  [['button--clickd'], 'These are like it: button--clicked'],
  [['badge--plain', '--selector', 'b['], '"b[" is not a CSS selector'],
  [['badge--plain', '--args', '[1]'], '--args needs the JSON of an object'],
  [['badge--plain', '--screenshot', 'src/Badge.jsx'], 'end its name with .png'],
])('%j is refused', async (args, message) => {
  expect(await run(...args)).toEqual({
    code: 2,
    output: expect.stringContaining(message),
  });
});

test.each([
  [{ origin: 'http://localhost:3000' }, 403],
  [{}, 409],
])('a call with %j for another project gets %i', async (headers, status) => {
  const input = {
    projectKey: 'a',
    storyId: 'badge--plain',
    args: '{}',
    globals: '{}',
    selector: '',
  };
  const call = { method: 'POST', headers, body: JSON.stringify(input) };
  expect((await fetch(`${server.url}@previewkit/inspect`, call)).status).toBe(status);
});

test('with no server running, it starts one', async () => {
  const { code, output } = await useProject(AGENT_PROJECT).run('inspect', 'card--plain');
  expect(output).toMatch(/^Starting a server.*\ncard--plain passed.*button "In a card"/s);
  expect(code).toBe(0);
});
