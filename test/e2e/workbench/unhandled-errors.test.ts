import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { canvasText, noticeText, poll, useDevServer } from './project.mjs';

const server = useDevServer({
  'Cart.stories.jsx': `const fail = () => { throw new Error('no stock'); };
    const click = ({ canvasElement }) => canvasElement.querySelector('button').click();
    export default {
      render: (args) => <button {...args}>Buy</button>,
      args: { onClick: fail },
      play: click,
      afterEach: ({ canvasElement }) => canvasElement.querySelector('button').append(' passed'),
    };
    export const Throws = {};
    export const Rejects = { args: { onClick: async () => fail() } };
    export const Both = { play: (context) => { click(context); throw new Error('cart is empty'); } };
    export const Ignored = { parameters: { test: { dangerouslyIgnoreUnhandledErrors: true } } };
    export const Notice = { play: () => dispatchEvent(new ErrorEvent('error', { message: 'loop' })) };`,
});
const open = useBrowser();

test.each([
  ['throws', /not handled while play ran\.\nError: no stock/],
  ['rejects', /not handled while play ran\.\nError: no stock/],
  ['both', /Error: no stock\nplay itself threw Error: cart is empty/],
])('an error in an event handler fails play: %s', async (name, message) => {
  const { page } = await open(server.storyUrl(`cart--${name}`));
  await noticeText(page).toMatch(message);
  await canvasText(page).toBe('Buy');
});

test.each(['ignored', 'notice'])(
  'play passes, and a later error leaves it so: %s',
  async (name) => {
    const { page, problems } = await open(server.storyUrl(`cart--${name}`));
    await canvasText(page).toBe('Buy passed');
    const before = problems.length;
    await previewOf(page).getByRole('button').click();
    await poll(() => problems.length).toBeGreaterThan(before);
    expect(await previewOf(page).locator('[data-previewkit=notice]').count()).toBe(0);
  },
);
