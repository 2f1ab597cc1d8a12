import { action, PANEL_ID } from 'previewkit/actions';
import { HIGHLIGHT, REMOVE_HIGHLIGHT } from 'previewkit/highlight';
import * as manager from 'previewkit/manager-api';
import { addons, useArgs, useChannel, useEffect, useGlobals } from 'previewkit/preview-api';
import { cleanup, renderDecorator, renderPanel, renderStory } from 'previewkit/testing';
import { useState } from 'react';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { spyOnConsole } from '../../support/console.ts';

afterEach(cleanup);

test('args and globals are given, updated and reset', async () => {
  const story = Object.assign(({ a, b }) => `${a} ${b} ${useGlobals()[0].g}`, {
    args: { a: 1, b: 1 },
  });
  const view = await renderStory(story, { args: { b: 2 }, globals: { g: 3 } });
  expect(view.canvasElement.textContent).toBe('1 2 3');
  await view.updateArgs({ a: 4, b: 5 });
  await view.updateGlobals({ g: 6 });
  await view.resetArgs(['b']);
  expect([view.canvasElement.textContent, view.args, view.globals]).toEqual([
    '4 2 6',
    { a: 4, b: 2 },
    { g: 6 },
  ]);
});

test('decorators nest as project, component, story, and `<Story />` equals `Story()`', async () => {
  const called = (name) => (Story) => (
    <>
      {name}({Story()})
    </>
  );
  const element = (name) => (Story) => (
    <>
      {name}(<Story />)
    </>
  );
  onTestFinished(addons.addDecorator(called('added')));
  const view = await renderStory(
    { decorators: [called('s1'), element('s2')] },
    {
      meta: { component: () => 'x', decorators: [element('m')] },
      addons: [{ name: 'p', decorators: [called('p')] }],
    },
  );
  expect(view.canvasElement.textContent).toBe('added(p(m(s2(s1(x)))))');
});

test('a story may be a DOM node', async () => {
  const view = await renderStory(({ text }) =>
    Object.assign(document.createElement('p'), { textContent: text }),
  );
  await view.updateArgs({ text: 'new' });
  expect([...view.canvasElement.querySelectorAll('p')].map((p) => p.textContent)).toEqual(['new']);
});

test.each([
  ['alone', []],
  ['under <Story />', [(Story) => <Story />]],
])("useArgs and useEffect work beside React's state, %s", async (_, decorators) => {
  const log = [];
  function Counter() {
    const [{ n }, updateArgs] = useArgs();
    const [clicks, setClicks] = useState(0);
    useEffect(() => {
      log.push(`start ${clicks}`);
      return () => log.push(`stop ${clicks}`);
    }, [clicks]);
    return (
      <>
        <button type="button" onClick={() => setClicks(clicks + 1)}>
          {clicks}
        </button>
        <button type="button" onClick={() => updateArgs({ n: n + 1 })}>
          {n}
        </button>
      </>
    );
  }
  const view = await renderStory(Counter, { args: { n: 5 }, decorators });
  for (const button of view.canvasElement.children) {
    button.click();
    await view.settle();
  }
  expect(view.canvasElement.textContent).toBe('16');
  await view.cleanup();
  expect(log).toEqual(['start 0', 'stop 0', 'start 1', 'stop 1']);
});

test('actions are recorded as they were, also those from argTypes', async () => {
  const view = await renderStory(() => null, { argTypes: { onSave: { action: 'saved' } } });
  const draft = { tags: new Set(['a']) };
  view.args.onSave(draft, 2);
  draft.tags.clear();
  action('other')();
  expect(view.actions()).toEqual([
    { name: 'saved', args: [{ tags: new Set(['a']) }, 2] },
    { name: 'other', args: [] },
  ]);
  expect(view.actions('other')).toHaveLength(1);
  const { element } = await view.renderPanel(PANEL_ID);
  await expect.poll(() => element.textContent).toContain('saved');
});

test('highlights list the elements that they win', async () => {
  const withMarks = (Story) => {
    const emit = useChannel({});
    useEffect(() => {
      emit(HIGHLIGHT, { id: 'strong', selectors: ['b'], priority: 1 });
      emit(HIGHLIGHT, { id: 'all', selectors: ['b', 'i'] });
    }, []);
    return <Story />;
  };
  const view = await renderDecorator(withMarks, {
    story: () => (
      <>
        <b />
        <i />
      </>
    ),
  });
  const read = () =>
    view.highlights().map(({ id, elements }) => [id, ...elements.map((each) => each.localName)]);
  expect(read()).toEqual([
    ['strong', 'b'],
    ['all', 'i'],
  ]);
  await view.emit(REMOVE_HIGHLIGHT, 'strong');
  expect(read()).toEqual([['all', 'b', 'i']]);
});

test("a panel's events go through the codec", async () => {
  const heard = vi.fn();
  const { view } = await renderPanel(() => void manager.useChannel({ data: heard }));
  const sent = { map: new Map([[1, 2n]]), fn() {} };
  await view.emit('data', sent);
  expect(heard.mock.calls).toEqual([[{ map: sent.map }]]);
  expect(heard.mock.calls[0][0].map).not.toBe(sent.map);
});

test("the manager's hooks read and change the story", async () => {
  let hooks;
  function Panel() {
    hooks = {
      args: manager.useArgs(),
      globals: manager.useGlobals(),
      parameters: [manager.useParameter('p'), manager.useParameter('q', 'fallback')],
      state: manager.useAddonState('mine', 1),
    };
  }
  const { view, api } = await renderPanel(Panel, {
    args: { a: 1 },
    globals: { g: 1 },
    parameters: { p: 'given' },
  });
  hooks.args[1]({ a: 2 });
  hooks.globals[1]({ g: 2 });
  hooks.state[1]((n) => n + 1);
  await view.settle();
  expect([
    hooks.args[0],
    hooks.args[3],
    hooks.globals[0],
    hooks.parameters,
    hooks.state[0],
  ]).toEqual([{ a: 2 }, { a: 1 }, { g: 2 }, ['given', 'fallback'], 2]);
  expect([view.args, view.globals, api.getAddonState('mine')]).toEqual([{ a: 2 }, { g: 2 }, 2]);
  hooks.args[2]();
  await view.settle();
  expect(hooks.args[0]).toEqual({ a: 1 });
});

test('a story that throws, a loop of updates and an unknown panel each reject with the cause', async () => {
  spyOnConsole('error');
  await expect(renderStory(({ missing }) => missing.name)).rejects.toThrow(/reading 'name'/);
  const looping = () => {
    const [{ n = 0 }, updateArgs] = useArgs();
    useEffect(() => updateArgs({ n: n + 1 }));
  };
  await expect(renderStory(looping)).rejects.toThrow('too many re-renders');
  await expect(renderPanel('nope')).rejects.toThrow('no addon added "nope"');
});

test('it works under fake timers, and cleanup leaves nothing', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const view = await renderStory(() => 'shown');
  await view.renderPanel(PANEL_ID);
  expect(document.body.textContent).toContain('shown');
  await cleanup();
  expect([
    document.body.children.length,
    document.adoptedStyleSheets.length,
    addons.hasChannel(),
  ]).toEqual([0, 0, false]);
});
