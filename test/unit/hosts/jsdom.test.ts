// @vitest-environment jsdom
import { mount } from 'previewkit';
import { action, PANEL_ID } from 'previewkit/actions';
import { HIGHLIGHT, SCROLL_INTO_VIEW } from 'previewkit/highlight';
import { cleanup, renderPanel } from 'previewkit/testing';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { spyOnConsole } from '../../support/console.ts';

afterEach(cleanup);

test('mount() docks the panels, and the overlays raise no error', async () => {
  const errors = spyOnConsole('error');
  const { channel, unmount } = mount({ globals: { measureEnabled: true } });
  onTestFinished(unmount);
  action('saved')({ id: 1 });
  channel.emit(HIGHLIGHT, { selectors: ['body'], keyframes: '@keyframes a { to { top: 0 } }' });
  channel.emit(SCROLL_INTO_VIEW, 'body');
  document.body.dispatchEvent(new MouseEvent('pointermove', { bubbles: true, clientX: 5 }));
  await expect
    .poll(() => document.querySelector('previewkit-dock')?.shadowRoot.textContent)
    .toContain('saved({id: 1})');
  await new Promise(requestAnimationFrame);
  expect(errors.mock.calls).toEqual([]);
});

test('renderPanel shows the Actions panel', async () => {
  const { element } = await renderPanel(PANEL_ID);
  action('saved')({ id: 1 });
  await expect.poll(() => element.textContent).toContain('saved({id: 1})');
});
