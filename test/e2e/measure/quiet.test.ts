import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { poll, useDevServer } from '../workbench/project.mjs';

const open = useBrowser();
const server = useDevServer({
  'a.stories.jsx': `import { useState } from 'react';
    const note = (step) => void (globalThis.steps ??= []).push(step);
    export default { title: 'A', loaders: [() => note('loader')], beforeEach: () => note('beforeEach') };
    export const One = {
      render() {
        note('render');
        const Field = () => <input />;
        return <p><Field /><button>away</button></p>;
      },
    };
    const Counter = (Story) => {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>{count}<Story /></button>;
    };
    export const Stateful = { render: () => null, decorators: [Counter] };`,
});

test('M runs no loader and renders nothing, the first time or later', async () => {
  const { page } = await open(`${server.url}iframe.html?id=a--one`);
  await page.locator('input').fill('typed');
  await page.locator('button').click();
  const before = await page.evaluate(() => steps);
  expect(before).toEqual(['loader', 'beforeEach', 'render']);
  for (const canvases of [1, 0, 1, 0]) {
    await page.keyboard.press('m');
    await poll(() => page.locator('previewkit-overlay canvas').count()).toBe(canvases);
  }
  expect([await page.evaluate(() => steps), await page.locator('input').inputValue()]).toEqual([
    before,
    'typed',
  ]);
});

test('measuring stays on when the story renders again by itself', async () => {
  const { page } = await open(`${server.url}iframe.html?id=a--stateful`);
  const canvases = () => page.locator('previewkit-overlay canvas').count();
  await page.getByRole('button', { name: '0' }).hover();
  await page.keyboard.press('m');
  await poll(canvases).toBe(1);
  for (const name of ['0', '1', '2']) await page.getByRole('button', { name }).click();
  expect(await canvases()).toBe(1);
});
