import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { runs } from '../../support/runs.ts';
import { previewOf } from '../../support/workbench.mjs';
import { connectMcp } from './connect-mcp.mjs';
import { canvasText, inDevAndBuild, poll, storyText, useDevServer } from './project.mjs';

const open = useBrowser();
const types = (sizes) => `export interface Base { size?: ${sizes}; onPick?: () => void }`;
const server = useDevServer({
  'src/types.ts': types("'s' | 'm'"),
  'src/button.tsx': `import { memo } from 'react';
    import type { Base } from './types';
    interface Props extends Base { label: string }
    export const Button = memo(({ label, onPick }: Props) => <button onClick={onPick}>{label}</button>);`,
  'src/Button.stories.tsx': `import { Button } from './button';
    export default {
      component: Button,
      args: { label: 'Pick' },
      parameters: { actions: { argTypesRegex: '^on[A-Z]' } },
    };
    export const Plain = {};
    export const Sizes = { render: (args, { argTypes }) => <p>{argTypes.size.options.join()}</p> };`,
  'src/badge.tsx': `export const Badge = (props: { onlyInBadge: 1 }) => <i />;`,
  'src/Other.stories.tsx': `import { Badge } from './badge';
    export default { component: Badge };
    export const Only = {};`,
  'src/tag.tsx': `import { useState } from 'react';
    enum Level { One = '1', Two = '2' }
    interface All { level: Level; secret: string; onTap(): void }
    export function Tag({ level }: Omit<All, 'secret'>) {
      const [mounts] = useState(() => (window.mounts = (window.mounts ?? 0) + 1));
      return <p>{typeof level} {level}, mount {mounts}</p>;
    }`,
  'src/Tag.stories.tsx': `import { Tag } from './tag';
    export default { component: Tag };
    export const Plain = {};
    export const Levels = { render: (args, { argTypes }) => <p>{argTypes.level.options.join()}</p> };`,
  'src/shelf.tsx': `import { forwardRef } from 'react';
    function ShelfSlot() { return <i /> }
    export const Shelf = { Slot: ShelfSlot };
    export default forwardRef((props, ref) => <b {...props} />);`,
  'src/Shelf.stories.tsx': `import { useState } from 'react';
    import Board, { Shelf } from './shelf';
    export default { tags: ['autodocs'], parameters: { docs: { canvas: { sourceState: 'shown' } } } };
    export const Named = { args: { id: 'a' }, render: (args) => <Board {...args}><Shelf.Slot /></Board> };
    export const Kept = { render: (args) => { const [id] = useState('b'); return <Board id={id} />; } };`,
  'src/card.tsx': `export const Card = (props: { title: string }) => <i />;`,
  'src/Page.mdx': `import { ArgTypes } from '@storybook/addon-docs/blocks';
import { Card } from './card';

<ArgTypes of={Card} />`,
  '.storybook/main.js': `export default { stories: ['../src/*.stories.tsx', '../src/*.mdx'] };`,
});

const tableText = (page) => poll(async () => (await page.locator('table').allInnerTexts()).join());

function readCache() {
  const dir = `${server.cache}/docgen`;
  const names = existsSync(dir) ? readdirSync(dir) : [];
  const files = names.filter((name) => name !== 'computed');
  return files.map((name) => readFileSync(`${dir}/${name}`, 'utf8')).join();
}

test('dev reads a component when its story shows, and gives it controls and actions', async () => {
  expect(readCache()).toBe('');
  const { page } = await open(server.storyUrl('button--plain'));
  await canvasText(page).toBe('Pick');
  await page.getByRole('tab', { name: /^Controls/ }).click();
  await poll(() => page.getByRole('radio').count()).toBe(2);
  await previewOf(page).getByRole('button').click();
  await page.getByRole('tab', { name: /^Actions/ }).click();
  await poll(() => page.getByRole('tabpanel').innerText()).toContain('onPick');
  expect(readCache()).toContain('onPick');
  expect(readCache()).not.toContain('onlyInBadge');
});

test("TypeScript's rows join the story on show, and give the address its meaning", async () => {
  const { page } = await open('about:blank');
  await page.route('**/wholeDocgen*', async (route) => {
    await canvasText(page).toMatch(/^number 2/);
    await route.continue();
  });
  await page.goto(`${server.storyUrl('tag--plain')}&args=level:2`);
  await canvasText(page).toBe('string 2, mount 1');
  await page.getByRole('tab', { name: /^Controls/ }).click();
  await page.getByRole('radio', { name: '1' }).check();
  await canvasText(page).toBe('string 1, mount 1');
  expect(await page.getByRole('tabpanel').innerText()).not.toContain('secret');
});

test('a story that fails without the computed types runs again with them', async () => {
  // Any change to the file makes the cache useless.
  server.write({ 'src/tag.tsx': `${readFileSync(`${server.dir}/src/tag.tsx`)}\n` });
  const { page } = await open(`${server.url}iframe.html?id=tag--levels`);
  await storyText(page).toBe('1,2');
});

test.each(inDevAndBuild(server))(
  'in %s, stories have their types, and snippets their names and state',
  async (_name, start) => {
    const { url } = await start();
    const { page } = await open(`${url}iframe.html?id=button--sizes`);
    await storyText(page).toBe('s,m');
    await page.goto(`${url}iframe.html?id=tag--levels`);
    await storyText(page).toBe('1,2');
    await page.goto(`${url}iframe.html?id=page--docs&viewMode=docs`);
    await tableText(page).toContain('title');

    await page.goto(`${url}iframe.html?id=shelf--docs&viewMode=docs`);
    const snippets = poll(async () => (await page.locator('pre').allInnerTexts()).join());
    await snippets.toContain('<Board id="a">\n  <Shelf.Slot />');
    await snippets.toContain("useState('b')");
  },
);

test('an edit of a file of types shows without a reload', async () => {
  const { page } = await open(`${server.url}iframe.html?id=button--sizes`);
  await storyText(page).toBe('s,m');
  await page.evaluate(() => Object.assign(window, { marked: true }));
  server.write({ 'src/types.ts': types("'s' | 'm' | 'xl'") });
  await storyText(page).toBe('s,m,xl');
  expect(await page.evaluate(() => window.marked)).toBe(true);
});

test('so does an edit of a component that only a docs block names', async () => {
  const { page } = await open(`${server.url}iframe.html?id=page--docs&viewMode=docs`);
  await tableText(page).toContain('title');
  server.write({ 'src/card.tsx': `export const Card = (props: { heading: string }) => <i />;` });
  await tableText(page).toContain('heading');
});

describe('the manifests', () => {
  const fetchJson = async (name) => (await fetch(`${server.url}manifests/${name}.json`)).json();

  test('are served, and follow edits', async () => {
    const listIds = async () => Object.keys((await fetchJson('components')).components);
    expect(await listIds()).toEqual(['button', 'other', 'shelf', 'tag']);
    expect(await fetchJson('docs')).toMatchObject({
      v: 0,
      docs: { 'page--docs': { title: 'Page' } },
    });
    server.write({ 'src/Other.stories.tsx': null });
    await poll(listIds).toEqual(['button', 'shelf', 'tag']);
  });

  test('answer over MCP', async () => {
    const call = await connectMcp(`${server.url}mcp`);
    expect(await call('docs-list', { withStoryIds: true })).toContain('- Plain (button--plain)');
    expect(await call('docs-list')).toBe(await call('docs-list', {}));
    expect(await call('docs-show-story')).toMatch(/^Refused: No story fits/);
    expect(await call('docs-show', { id: 'button' })).toContain('onPick?: () => void;');
    expect(await call('docs-show-story', { storyId: 'button--plain' })).toContain(
      '<Button label="Pick" />',
    );
    expect(await call('docs-show', { id: 'constructor' })).toMatch(/^Refused: No component/);
    expect(await call('docs-show', {})).toMatch(/^Refused: /);
  });

  test('any request gets an answer, and leaves the server as it was', async () => {
    const word = fc.constantFrom(
      '__proto__',
      'constructor',
      'button',
      'docs-show',
      'docs-list',
      '../package.json',
    );
    const method = fc.constantFrom(
      'initialize',
      'ping',
      'tools/call',
      'tools/list',
      'constructor',
      '__proto__',
    );
    const any = fc.oneof(word, fc.jsonValue());
    const object = fc.dictionary(fc.oneof(word, fc.constantFrom('id', 'storyId')), any);
    const params = fc.oneof(any, fc.record({ name: word, arguments: fc.oneof(object, any) }));
    const message = fc.record(
      { jsonrpc: fc.constant('2.0'), id: fc.oneof(fc.nat(), any), method, params },
      { requiredKeys: ['jsonrpc'] },
    );
    const polluting =
      '{"jsonrpc":"2.0","id":1,"method":"ping","params":{"__proto__":{"withStoryIds":true}}}';
    const bodies = fc.sample(fc.oneof(message, message, any, fc.array(message)), {
      seed: 19,
      numRuns: runs(150),
    });
    const call = await connectMcp(`${server.url}mcp`);
    const before = await call('docs-list', {});
    for (const body of [polluting, ...bodies.map((each) => JSON.stringify(each))]) {
      const headers = { 'content-type': 'application/json' };
      const response = await fetch(`${server.url}mcp`, {
        method: 'POST',
        headers,
        body,
        signal: AbortSignal.timeout(10_000),
      });
      await response.text();
      expect(response.status, body).toBeLessThan(500);
    }
    expect(await call('docs-list', {})).toBe(before);
  });

  const ping = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'ping' });
  test.each([
    ['mcp', { origin: 'http://localhost:3000' }, ping, 200],
    ['mcp', { origin: 'https://other.example' }, ping, 403],
    ['mcp', { host: 'other.example' }, ping, 403],
    ['mcp', { 'mcp-protocol-version': '2025-06-18' }, ping, 200],
    ['mcp', { 'mcp-protocol-version': '1999-01-01' }, ping, 400],
    ['mcp', {}, '{', 400],
    ['mcp', {}, undefined, 405],
    ['manifests/components.json', { host: 'other.example' }, undefined, 403],
    ['@previewkit/docgen', { host: 'other.example' }, undefined, 403],
  ])('/%s with the headers %o and the body %s gives %i', async (path, more, body, status) => {
    const headers = { 'content-type': 'application/json', ...more };
    const response = await new Promise((resolve, reject) => {
      request(server.url + path, { method: body ? 'POST' : 'GET', headers }, resolve)
        .on('error', reject)
        .end(body);
    });
    expect(response.resume().statusCode).toBe(status);
  });
});
