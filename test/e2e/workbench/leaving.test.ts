import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { canvasText, noticeText, panelText, poll, row, useDevServer } from './project.mjs';

/** A story that is to be left says so on the console once it is under way. */
const server = useDevServer({
  'Form.stories.jsx': `import ownUserEvent from '@testing-library/user-event';
    import { useEffect } from 'react';
    import { expect, screen, userEvent } from 'storybook/test';
    const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));
    const begin = () => console.log('under way');
    const fail = () => { throw new Error('from the last story'); };
    const TEXT = 'a'.repeat(200) + '{Enter}';
    const Form = ({ name, hint, effect }) => {
      useEffect(() => void effect?.(), []);
      const onSubmit = (event) => [event.preventDefault(), event.target.append(' submitted')];
      return <form onSubmit={onSubmit}>{name}{hint}<input autoFocus /></form>;
    };
    export default { args: { hint: '' }, render: (args, { name }) => <Form name={name} {...args} /> };
    const typeSoon = async (user) => { begin(); await sleep(1200); await user.type(document.querySelector('input'), 'a{Enter}'); };

    export const Next = {
      async play({ canvas, canvasElement }) {
        await sleep(1500);
        await expect(canvas.getByRole('textbox')).toHaveValue('');
        await expect(canvasElement).not.toHaveTextContent('submitted');
      },
    };
    export const Types = { play: ({ userEvent }) => (begin(), userEvent.keyboard(TEXT.repeat(20))) };
    export const TypesSlowly = { play: () => (begin(), userEvent.keyboard(TEXT, { delay: 300 })) };
    export const OwnImport = { play: () => typeSoon(ownUserEvent) };
    export const Forgets = { play: () => void typeSoon(ownUserEvent) };
    export const Finds = { play: async () => { begin(); await screen.findByText('Next', {}, { timeout: 30000 }); document.forms[0].append(' submitted'); } };
    export const LateTimer = { args: { effect: () => (begin(), setTimeout(fail, 1200)) } };
    export const LateRejection = { args: { effect: () => (begin(), sleep(1200).then(fail)) } };

    export const Leaks = { args: { effect: () => setInterval(() => {}, 1) } };
    export const Rejects = { args: { effect: () => sleep(50).then(fail) } };
    const wait = () => new Promise((resolve) => (begin(), addEventListener('go on', resolve)));
    export const Again = { play: async () => { await wait(); await userEvent.keyboard('a'); } };
    export const Hangs = { beforeEach: () => () => new Promise(() => {}) };
    export const ThrowsOnLeaving = { beforeEach: () => fail };
    export const Plain = {};`,
});
const open = useBrowser();

const whenUnderWay = (page) =>
  page.waitForEvent('console', (message) => message.text() === 'under way');

async function openUnderWay(url) {
  const { page, problems } = await open();
  await Promise.all([whenUnderWay(page), page.goto(url)]);
  return { page, problems };
}

test.each([
  'types',
  'types-slowly',
  'own-import',
  'forgets',
  'finds',
  'late-timer',
  'late-rejection',
])('nothing of "%s" reaches the next story', async (name) => {
  const { page } = await openUnderWay(server.storyUrl(`form--${name}`));
  await row(page, 'Next').click();
  await canvasText(page).toBe('Next');
  await page.getByRole('tab', { name: /^Play/ }).click();
  await panelText(page).toMatch(/Passed|Failed/);
  await panelText(page).toContain('Passed');
  await noticeText(page).toBe('');
});

test('a page with no manager goes on to the story that was asked for, with its args', async () => {
  const { page } = await openUnderWay(`${server.url}iframe.html?id=form--finds`);
  await page.evaluate(() => {
    const channel = globalThis.__STORYBOOK_ADDONS_CHANNEL__;
    channel.emit('updateStoryArgs', { storyId: 'form--plain', updatedArgs: { hint: ' kept' } });
    channel.emit('setCurrentStory', { storyId: 'form--plain' });
  });
  await poll(() => page.locator('form').innerText()).toBe('Plain kept');
});

test("a timer that the last story left running does not hide the next story's error", async () => {
  const { page } = await open(server.storyUrl('form--leaks'));
  await canvasText(page).toBe('Leaks');
  await row(page, 'Rejects').click();
  await noticeText(page).toMatch(/“Rejects” failed/);
});

test('Run again stops the run before', async () => {
  const { page } = await openUnderWay(server.storyUrl('form--again'));
  await page.getByRole('tab', { name: /^Play/ }).click();
  await Promise.all([whenUnderWay(page), page.getByRole('button', { name: 'Run again' }).click()]);
  await previewOf(page).locator('form').dispatchEvent('go on');
  await panelText(page).toContain('Passed');
  expect(await previewOf(page).getByRole('textbox').inputValue()).toBe('a');
});

test.each([
  ['hangs', /cleanup of the last story, “Hangs”, did not end/],
  ['throws-on-leaving', /“Throws On Leaving”, threw[\s\S]*from the last story/],
])('the next story shows, and the cleanup of "%s" is named', async (name, message) => {
  const { page } = await open(server.storyUrl(`form--${name}`));
  await canvasText(page).not.toBe('');
  await row(page, 'Plain').click();
  await canvasText(page).toBe('Plain');
  await noticeText(page).toMatch(message);
  await row(page, 'Leaks').click();
  await noticeText(page).toBe('');
});
