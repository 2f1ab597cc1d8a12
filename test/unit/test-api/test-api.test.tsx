import { EVENT_ID } from 'previewkit/actions';
import { addons } from 'previewkit/preview-api';
import { composeStory } from 'previewkit/react';
import * as ours from 'previewkit/test';
import { useState } from 'react';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { automock } from '../../../stories/compat/automock.ts';
import { importTestPackage } from '../../../stories/import-test-package.ts';

const theirs = await importTestPackage();

afterEach(() => document.body.replaceChildren());

test('it exports the names that storybook/test does', () => {
  expect(theirs.fn).not.toBe(ours.fn);
  expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort());
});

test('its `expect` has every member and matcher of Storybook’s', () => {
  const listMatchers = (api) => Object.getOwnPropertyNames(Object.getPrototypeOf(api.expect(1)));
  const isPublic = (name) => !name.startsWith('_');
  expect(Object.keys(ours.expect)).toEqual(
    expect.arrayContaining(Object.keys(theirs.expect).filter(isPublic)),
  );
  expect(listMatchers(ours)).toEqual(expect.arrayContaining(listMatchers(theirs)));
});

describe.each([
  ['previewkit/test', ours],
  ['storybook/test', theirs],
])('%s', (_name, api) => {
  test('assertions pass and fail', async () => {
    document.body.innerHTML = '<button disabled>Save</button>';
    const button = api.screen.getByRole('button');
    api.expect(button).toBeDisabled();
    api.expect({ a: [1, 'x'] }).toEqual({ a: [api.expect.any(Number), api.expect.anything()] });
    await api.expect(Promise.reject(new Error('no'))).rejects.toThrow('no');
    expect(() => api.expect(button).toHaveTextContent('Send')).toThrow(/Send[\s\S]*Save/);
    expect(() => api.expect(1, 'count').toBe(2)).toThrow(/count: expected 1 to be 2/);
    expect(() => api.expect.soft(1).toBe(2)).toThrow(/expected 1 to be 2/);
    expect(() => api.expect.unreachable('here')).toThrow(/here/);
    await expect(api.expect(Promise.resolve(1)).resolves.toBe(2)).rejects.toThrow(/to be 2/);
    api.expect.extend({ toBeOdd: (n) => ({ pass: n % 2 === 1, message: () => `${n} is even` }) });
    expect(() => api.expect(2).toBeOdd()).toThrow('2 is even');
  });

  test('a spy is heard through each change and reset, and keeps its first implementation', () => {
    const heard = [];
    onTestFinished(api.onMockCall((spy, args) => heard.push([spy.getMockName(), ...args])));
    const spy = api.fn(() => 'first').mockName('save');
    expect(spy.mockReturnValueOnce('once')(1)).toBe('once');
    expect(spy.mockImplementation(() => 'second')(2)).toBe('second');
    api.expect(spy).lastCalledWith(2);
    api.clearAllMocks();
    expect([spy.mock.calls.length, spy(3)]).toEqual([0, 'second']);
    api.restoreAllMocks();
    expect([spy.mock.calls.length, spy(4)]).toEqual([0, 'first']);
    expect(heard.map(([, value]) => value)).toEqual([1, 2, 3, 4]);
    expect(heard.slice(0, 3).map(([name]) => name)).toEqual(['save', 'save', 'save']);
  });

  test('`spyOn` is named after the method, and is undone', () => {
    const object = { read: () => 'real' };
    const real = object.read;
    expect(api.spyOn(object, 'read').mockReturnValue('fake').getMockName()).toBe('read');
    expect([object.read(), api.isMockFunction(object.read)]).toEqual(['fake', true]);
    api.restoreAllMocks();
    expect(object.read).toBe(real);
  });

  test('a story logs and resets its spies, and sees what React rendered', async () => {
    const logged = [];
    const log = ({ data }) => logged.push(data.name);
    addons.getChannel().on(EVENT_ID, log);
    onTestFinished(() => addons.getChannel().off(EVENT_ID, log));
    function Counter({ onCount }) {
      const [count, setCount] = useState(0);
      return (
        <button type="button" onClick={() => setCount(count + onCount())}>
          {count}
        </button>
      );
    }
    async function play({ args, canvas }) {
      await api.userEvent.click(canvas.getByRole('button'));
      api.fireEvent.click(canvas.getByRole('button'));
      api.expect(canvas.getByRole('button')).toHaveTextContent('2');
      api.expect(args.onCount).toHaveBeenCalledTimes(2);
    }
    const Story = composeStory(
      { args: { onCount: api.fn(() => 1) }, play },
      { component: Counter },
    );
    await Story.run();
    await Story.run();
    expect(logged).toEqual(Array(4).fill('onCount'));
  });
});

test('a module’s spy keeps what was set up before the first story, and not what a story set', () => {
  const { read } = automock({ read: () => 'real' }, ['read'], { test: ours, spy: false });
  read.mockReturnValue('from the preview');
  ours.restoreAllMocks();
  expect(read.mockReturnValue('from a story')()).toBe('from a story');
  ours.restoreAllMocks();
  expect([read.mock.calls.length, read(), read.getMockName()]).toEqual([
    0,
    'from the preview',
    'read',
  ]);
});
