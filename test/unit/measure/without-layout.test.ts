import * as measure from 'previewkit/measure';
import {
  addons,
  applyHooks,
  decorateStory,
  HooksContext,
  mockChannel,
} from 'previewkit/preview-api';
import { expect, onTestFinished, test, vi } from 'vitest';

const findOverlay = () => document.querySelector('[data-previewkit]');

function render(context = {}) {
  const channel = mockChannel();
  addons.setChannel(channel);
  const hooks = new HooksContext();
  onTestFinished(() => hooks.clean());
  const story = applyHooks(decorateStory)(() => 'story', [measure.withMeasure]);
  const globals = { measureEnabled: true };
  const result = story({ id: 'a', viewMode: 'story', parameters: {}, globals, hooks, ...context });
  channel.emit('storyRendered', 'a');
  return { result, hooks, channel };
}

test('the constants are Storybook’s', () => {
  expect(measure).toMatchObject({
    ADDON_ID: 'storybook/measure-addon',
    TOOL_ID: 'storybook/measure-addon/tool',
    PARAM_KEY: 'measureEnabled',
    EVENTS: {
      REQUEST: 'storybook/measure-addon/request',
      RESULT: 'storybook/measure-addon/result',
      CLEAR: 'storybook/measure-addon/clear',
    },
  });
});

test('the decorator returns the story as it is, takes input, and cleans up', () => {
  const { result, hooks, channel } = render();
  expect(result).toBe('story');
  expect(findOverlay()).not.toBeNull();
  document.body.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, altKey: true }));
  document.body.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, key: 'ArrowUp' }));
  channel.emit(measure.EVENTS.REQUEST, '.missing');
  expect(channel.last(measure.EVENTS.RESULT)[0].error.reason).toBe('not-found');
  hooks.clean();
  expect(findOverlay()).toBeNull();
  expect(channel.listenerCount(measure.EVENTS.REQUEST)).toBe(0);
});

test.for([{ viewMode: 'docs' }, { globals: {} }, { parameters: { measure: { disable: true } } }])(
  'it stays off with %o',
  (context) => {
    render(context);
    expect(findOverlay()).toBeNull();
  },
);

test('the functions work where there is no layout or canvas', () => {
  const element = document.body.appendChild(document.createElement('div'));
  element.style.cssText = 'display:flex;gap:4px;padding:10.6px;margin:5%';
  expect(measure.measureElement(element)).toMatchObject({ width: 0, padding: { top: 10.6 } });
  expect(measure.deepElementFromPoint(1, 1)).toBeNull();
  const callback = vi.fn();
  measure.init();
  measure.drawSelectedElement(element);
  measure.rescale();
  measure.draw(callback);
  measure.destroy();
  expect(callback).toHaveBeenCalledExactlyOnceWith(undefined);
  expect(findOverlay()).toBeNull();
});
