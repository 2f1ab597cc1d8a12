import { withActions } from 'previewkit/actions';
import { applyHooks, decorateStory, HooksContext } from 'previewkit/preview-api';
import { expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { spyOnConsole } from '../../support/console.ts';
import { recordPayloads } from '../../unit/actions/log-calls.ts';
import { attach } from './start-actions.tsx';

/** Renders a story that returns its args, twice, as a host does when the args change. */
function start(actions, html, args = {}) {
  const payloads = recordPayloads();
  const canvasElement = attach(`<div>${html}</div>`);
  const hooks = new HooksContext();
  onTestFinished(() => hooks.clean());
  const story = applyHooks(decorateStory)((context) => context.args, [withActions]);
  const renders = [1, 2].map(() => {
    const result = story({ id: 'story', args, hooks, canvasElement, parameters: { actions } });
    hooks.triggerEffects();
    return result;
  });
  const find = (selector) => canvasElement.querySelector(selector);
  return { renders, hooks, find, getNames: () => payloads.map(({ data }) => data.name) };
}

test('delegates an event once, with or without a selector, until the story goes', () => {
  const { find, getNames, hooks } = start(
    { handles: ['click', 'click .card .btn'] },
    '<p class="card"><button class="btn"><b>Buy</b></button><i></i></p>',
  );
  find('b').click();
  find('i').click();
  hooks.clean();
  find('b').click();
  expect(getNames()).toEqual(['click', 'click .card .btn', 'click']);
});

test('takes labels, and hears events that are stopped, in a shadow root, or do not bubble', () => {
  const { find, getNames } = start(
    { handles: [{ 'click .btn': 'bought', 'focus input': 'focused' }] },
    '<input><div></div>',
  );
  const shadow = find('div').attachShadow({ mode: 'open' });
  shadow.innerHTML = '<button class="btn"></button>';
  shadow.addEventListener('click', (event) => event.stopPropagation());
  shadow.firstChild.click();
  find('input').focus();
  expect(getNames()).toEqual(['bought', 'focused']);
});

test('an event that does not bubble is logged for the match, not for its children', async () => {
  const { find, getNames } = start({ handles: ['mouseenter p'] }, '<p><b>Lamp</b></p>');
  await userEvent.hover(find('b'));
  expect(getNames()).toEqual(['mouseenter p']);
});

test("leaves out previewkit's own dock, and names an invalid selector", () => {
  const warn = spyOnConsole('warn');
  const { find, getNames } = start(
    { handles: ['click ..x', 'click'] },
    '<b></b><div data-previewkit><i></i></div>',
  );
  find('i').click();
  find('b').click();
  expect(getNames()).toEqual(['click']);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"click ..x"')]]);
});

test('refuses a selector that is nested deeply enough to crash the browser', () => {
  const warn = spyOnConsole('warn');
  const deep = `click ${':is('.repeat(20_000)}b${')'.repeat(20_000)}`;
  const { find, getNames } = start({ handles: [deep, 'click'] }, '<b></b>');
  find('b').click();
  expect(getNames()).toEqual(['click']);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('more than 32 levels of brackets')]]);
});

test('a prop name makes one stable action for an unset arg', () => {
  const onReset = () => {};
  const { renders, getNames } = start({ handles: ['onSubmit', 'onReset'] }, '', { onReset });
  renders[1].onSubmit();
  expect(getNames()).toEqual(['onSubmit']);
  expect(renders[1]).toEqual({ onReset, onSubmit: renders[0].onSubmit });
});

test.each([undefined, { handles: ['click'], disable: true }])('does nothing with %j', (actions) => {
  const { find, getNames, renders } = start(actions, '<b></b>', { size: 1 });
  find('b').click();
  expect([getNames(), renders[0]]).toEqual([[], { size: 1 }]);
});
