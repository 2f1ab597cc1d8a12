import { FORCE_RE_RENDER, STORY_RENDERED } from 'previewkit/channel';
import * as ours from 'previewkit/preview-api';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { importStorybook } from '../../support/import-storybook.ts';

const storybook = await importStorybook(() => import('storybook/preview-api'));
const { addons, applyHooks, decorateStory, HooksContext, mockChannel, useEffect, useState } = ours;

let channel;
beforeEach(() => {
  channel = mockChannel();
  addons.setChannel(channel);
  storybook.addons.setChannel(channel);
});

/** The least that a host does: render, announce it, and render again when asked. */
function show(story, decorators = [], host = ours) {
  const hooks = new host.HooksContext();
  const context = { id: 'a', args: { n: 1 }, globals: { g: 2 }, parameters: { p: 3 }, hooks };
  const decorated = host.applyHooks(host.defaultDecorateStory)(story, decorators);
  const shown = { hooks, output: undefined, render };
  function render() {
    shown.output = decorated(context);
    channel.emit(STORY_RENDERED, 'a');
  }
  channel.on(FORCE_RE_RENDER, render);
  render();
  return shown;
}

describe.each([
  ['our hooks in our renderer', ours, ours],
  ["our hooks in Storybook's renderer", ours, storybook],
  ["Storybook's hooks in our renderer", storybook, ours],
])('%s', (_, api, host) => {
  test('state, reducers, refs and memos last between renders', () => {
    const create = vi.fn(() => 'memo');
    const story = () => ({
      state: api.useState(() => 1),
      reducer: api.useReducer((sum, n) => sum + n, '5', Number),
      renders: ++api.useRef(0).current,
      memo: api.useMemo(create, []),
      callback: api.useCallback(() => {}, []),
    });
    const shown = show(story, [], host);
    const first = shown.output;
    first.state[1]((n) => n + 1);
    first.reducer[1](10);
    const { state, reducer, renders, memo, callback } = shown.output;
    expect([state[0], reducer[0], renders, memo, callback]).toEqual([
      2,
      15,
      3,
      'memo',
      first.callback,
    ]);
    expect(create).toHaveBeenCalledOnce();
  });

  test('effects run after the render, again when their dependencies change, and clean up', () => {
    const log = [];
    let dep = 1;
    const story = () => {
      const seen = dep;
      api.useEffect(() => {
        log.push(`start ${seen}`);
        return () => log.push(`stop ${seen}`);
      }, [seen]);
      log.push('render');
    };
    const shown = show(story, [], host);
    shown.render();
    dep = 2;
    shown.render();
    shown.hooks.clean();
    expect(log).toEqual(['render', 'start 1', 'render', 'render', 'stop 1', 'start 2', 'stop 2']);
  });

  test('useChannel listens until the story is cleaned', () => {
    const listener = vi.fn();
    const shown = show(() => api.useChannel({ ping: listener }), [], host);
    shown.output('ping', 1);
    shown.hooks.clean();
    channel.emit('ping', 2);
    expect(listener.mock.calls).toEqual([[1]]);
  });

  test('args, globals and parameters are read, and changes go out on the channel', () => {
    const story = () => [
      api.useArgs(),
      api.useGlobals(),
      api.useParameter('p'),
      api.useParameter('q', 4),
      api.useStoryContext().id,
    ];
    const [[args, update, reset], [globals, updateGlobals], ...rest] = show(story, [], host).output;
    update({ n: 5 });
    reset(['n']);
    updateGlobals({ g: 6 });
    expect([args, globals, ...rest]).toEqual([{ n: 1 }, { g: 2 }, 3, 4, 'a']);
    expect(
      ['updateStoryArgs', 'resetStoryArgs', 'updateGlobals'].flatMap((type) => channel.last(type)),
    ).toEqual([
      { storyId: 'a', updatedArgs: { n: 5 } },
      { storyId: 'a', argNames: ['n'] },
      { globals: { g: 6 } },
    ]);
  });
});

test('a decorator may skip its story at first, and a skipped story cleans up', () => {
  const stop = vi.fn();
  let open = false;
  const inner = (storyFn) => {
    useEffect(() => stop, []);
    return `${useState('inner')[0]} ${storyFn()}`;
  };
  const shown = show(() => 'story', [inner, (storyFn) => (open ? storyFn() : 'waiting')]);
  open = true;
  shown.render();
  expect(shown.output).toBe('inner story');
  open = false;
  shown.render();
  expect(stop).toHaveBeenCalledOnce();
});

test('one decorator used twice has two states', () => {
  let next = 0;
  const counted = (storyFn) => [useState(() => next++)[0], ...storyFn()];
  const shown = show(() => [], [counted, counted]);
  shown.render();
  expect(shown.output).toEqual([0, 1]);
});

test('storyFn(update) merges into the context, but cannot change which story it is', () => {
  const decorator = (storyFn) => storyFn({ id: 'other', args: { n: 9 }, extra: true });
  expect(show((context) => context, [decorator]).output).toMatchObject({
    id: 'a',
    args: { n: 9 },
    globals: { g: 2 },
    extra: true,
  });
});

describe('re-renders in a row', () => {
  const countTo = (goal, when) => () => {
    const [n, setN] = useState(0);
    when(() => n < goal && setN(n + 1));
    return n;
  };
  const now = (step) => step();

  test.each([
    ['render', now],
    ['an effect', useEffect],
  ])('25 from %s are allowed', (_, when) => {
    expect(show(countTo(25, when)).output).toBe(25);
  });

  test('26 from a render are an error', () => {
    expect(() => show(countTo(26, now))).toThrow('too many re-renders');
  });

  test('an endless effect is stopped', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(show(countTo(Number.POSITIVE_INFINITY, useEffect)).output).toBe(26);
    expect(error.mock.calls.map(([, thrown]) => thrown.message)).toEqual([
      expect.stringContaining('too many re-renders'),
    ]);
    error.mockRestore();
  });

  test('changes from events are not counted', () => {
    const shown = show(() => useState(0));
    for (let n = 1; n <= 100; n++) shown.output[1](n);
    expect(shown.output[0]).toBe(100);
  });
});

describe('errors name the cause and the remedy', () => {
  test.each(Object.entries(ours).filter(([name]) => name.startsWith('use')))(
    '%s outside a render',
    (name, hook) => {
      expect(() => hook()).toThrow(new RegExp(` ${name}\\(\\).*no decorator or story`));
    },
  );

  test.each([
    [[], [useState], 'useState() where its last render called no hook'],
    [[useState], [], 'fewer hooks than in its last render'],
    [[useState], [ours.useRef], 'useRef() where its last render called useState'],
  ])('a change of hooks: %#', (first, second, cause) => {
    let used = first;
    const withNotes = () => used.map((hook) => hook(0));
    const shown = show(() => {}, [withNotes]);
    used = second;
    expect(shown.render).toThrow(`withNotes called ${cause}. Call the same hooks`);
    expect(() => useState(0)).toThrow('while no decorator');
  });

  test('a context without hooks', () => {
    expect(() => applyHooks(decorateStory)(() => {}, [])({})).toThrow(
      'needs `hooks` in the story context',
    );
  });
});

test('applyHooks() is a decorator that provides hooks', () => {
  const effect = vi.fn();
  const story = () => {
    useEffect(effect, []);
    return useState(1);
  };
  const decorated = decorateStory(story, [applyHooks()]);
  decorated({ id: 'a' })[1](2);
  channel.emit(STORY_RENDERED, 'a');
  expect(decorated({ id: 'a' })[0]).toBe(2);
  expect(decorated({ id: 'b' })[0]).toBe(1);
  expect(effect).toHaveBeenCalledOnce();
});

test('hook state can be read, replaced and reset from outside', () => {
  const { hooks, ...shown } = show(() => useState('first')[0]);
  expect([hooks.getRenderContext().id, hooks.getHookState(0)]).toEqual(['a', 'first']);
  hooks.setHookState(0, 'second');
  shown.render();
  expect(hooks.getHookState(0)).toBe('second');
  hooks.resetHookState();
  shown.render();
  expect(hooks.getHookState(0)).toBe('first');

  const unused = new HooksContext();
  unused.setHookState(3, 'kept');
  expect(unused.getHookState(3)).toBe('kept');
});
