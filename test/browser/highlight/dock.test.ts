import { mount } from 'previewkit';
import { HIGHLIGHT } from 'previewkit/highlight';
import { expect, onTestFinished, test } from 'vitest';
import { nextPaint, readPixels } from '../../support/pixels.ts';
import { $, clickOn, FILL, menu, RED } from './support.ts';

test('marks stay off the dock, whose buttons still work', async () => {
  document.body.setHTMLUnsafe('<div class="t" style="position: fixed; inset: 0"></div>');
  const { channel, unmount } = mount();
  onTestFinished(() => {
    unmount();
    localStorage.removeItem('previewkit.dock');
  });
  channel.emit(HIGHLIGHT, { selectors: '.t', styles: FILL, menu: [] });
  const inDock = (selector) => $('[data-previewkit="dock"]')?.shadowRoot.querySelector(selector);
  await expect.poll(() => inDock('.pk-dock')).toBeTruthy();
  const paintedHeight = async () => {
    await nextPaint();
    return (await readPixels()).boundsOf(RED).height;
  };
  await expect.poll(paintedHeight).toBe(inDock('.pk-dock').getBoundingClientRect().top);
  await clickOn(inDock('[aria-label="Collapse the dock"]'));
  expect(menu()).toBeNull();
  await expect.poll(paintedHeight).toBe(innerHeight);
});
