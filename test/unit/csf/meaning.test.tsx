import { cleanup, render } from '@testing-library/react';
import { action } from 'previewkit/actions';
import { listen } from 'previewkit/channel';
import { addons, useArgs, useEffect, useGlobals } from 'previewkit/preview-api';
import { composeStory, definePreview, setProjectAnnotations } from 'previewkit/react';
import { cleanup as cleanupView, renderStory } from 'previewkit/testing';
import { createContext, useContext, useId, useEffect as useReactEffect, useState } from 'react';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createProject } from '../../../frameworks/react/create-project.ts';
import { usesMount } from '../../../stories/uses-mount.ts';
import { importStorybook } from '../../support/import-storybook.ts';

const { fireEvent } = await importStorybook(() => import('storybook/test'));

const wrap = (name) => (story) => (
  <>
    {name}({story()})
  </>
);
const Label = ({ label = 'story' }) => label;
const meta = { component: Label };
const text = () => document.body.textContent;
const run = (story, project?) => composeStory(story, meta, project).run();

afterEach(async () => {
  cleanup();
  await cleanupView();
  vi.unstubAllGlobals();
  setProjectAnnotations([]);
  await run({ render: () => null });
});

describe('the render function is a component of its own', () => {
  const Theme = createContext('light');
  const story = {
    decorators: [(inner) => <Theme value="dark">{inner()}</Theme>],
    render: function Render() {
      return useContext(Theme);
    },
  };

  test('so it sees what a decorator provides around story()', async () => {
    const Story = composeStory(story, {});
    expect(render(<Story />).container.textContent).toBe('dark');
    expect((await renderStory(story, { meta })).canvasElement.textContent).toBe('dark');
  });

  test('so a decorator may leave it out at first', async () => {
    function WhenReady(inner) {
      const [ready, setReady] = useState(false);
      useReactEffect(() => setReady(true), []);
      return ready ? inner() : null;
    }
    const effect = vi.fn();
    function Render() {
      useEffect(effect, []);
      return useState('late')[0];
    }
    await run({ decorators: [WhenReady], render: Render, play() {} });
    expect([text(), effect.mock.calls.length]).toEqual(['late', 1]);
  });
});

describe('what a step writes to the context', () => {
  const story = {
    args: { label: 'given', other: 1 },
    loaders: [
      (context) => {
        context.user = 'ada';
        context.args = { ...context.args, label: `${context.args.label}!` };
      },
    ],
    beforeEach(context) {
      context.user += ` ${context.args.other}`;
    },
    render: ({ label }, { user }) => `${label} ${user}`,
  };

  test('reaches the later steps', async () => {
    const seen = [];
    const note = ({ user, args, context }) => seen.push([user, args.label, context.user]);
    await run({ ...story, play: note, afterEach: note });
    expect(text()).toBe('given! ada 1');
    expect(seen).toEqual(Array(2).fill(['ada 1', 'given!', 'ada 1']));
  });

  test('reaches a render after load(), where props still win', async () => {
    const Story = composeStory(story, meta);
    await Story.load();
    expect(render(<Story />).container.textContent).toBe('given! ada 1');
    expect(render(<Story label="prop" />).container.textContent).toBe('prop ada 1');
    expect(Story.args.label).toBe('given');
  });

  test('stays while new args load, and is then written afresh', async () => {
    const shown = [];
    const view = await renderStory({
      ...story,
      render: (args, context) => void shown.push(story.render(args, context)),
    });
    await view.updateArgs({ other: 2 });
    expect([...new Set(shown)]).toEqual(['given! ada 1', 'given! ada 2']);
  });
});

test('new args leave the identity of the globals alone, also with a loader', async () => {
  const effect = vi.fn();
  const view = await renderStory({
    loaders: [() => ({})],
    render: () => useEffect(effect, [useGlobals()[0]]),
  });
  await view.updateArgs({ label: 'new' });
  expect(effect).toHaveBeenCalledOnce();
});

test('backgrounds and viewport are always objects, and undefined resets a global', async () => {
  const view = await renderStory(
    (_args, { globals }) => `${globals.backgrounds.value} ${globals.viewport.value} ${globals.a}`,
    { globals: { a: 1 } },
  );
  await view.updateGlobals({ a: 2, viewport: { value: 'phone' } });
  expect(text()).toBe('undefined phone 2');
  await view.updateGlobals({ a: undefined, viewport: undefined });
  expect(text()).toBe('undefined undefined 1');
});

describe('the annotations of several files', () => {
  const [a, b] = ['a', 'b'].map((name) => ({ decorators: [wrap(name)] }));
  const preview = { decorators: [wrap('inner'), wrap('outer')] };

  test("put an earlier file's decorators around a later one's", async () => {
    await definePreview({ addons: [a, b], ...preview })
      .meta(meta)
      .story()
      .run();
    expect(text()).toBe('a(b(outer(inner(story))))');
    setProjectAnnotations([a, { default: preview }]);
    await run({}, b);
    expect(text()).toBe('a(outer(inner(b(story))))');
  });

  test('take a field from the default export before a named one', async () => {
    const factory = () => ({});
    setProjectAnnotations([
      { ...a, default: factory },
      { ...a, default: b, args: { label: 'named' } },
    ]);
    await run({});
    expect(text()).toBe('a(b(named))');
  });

  test('leave out the addons of main.* beside a definePreview, which lists its own', () => {
    const addon = { args: { fromAddon: true } };
    const getArgs = (main) => createProject([addon, { default: main }]).project.args;
    expect(getArgs({})).toEqual(addon.args);
    expect(getArgs(definePreview({}))).toEqual({});
  });

  test('run enhancers, step runners and experimental_afterEach', async () => {
    const log = [];
    const enhancer = (name) => () => ({ last: { name } });
    const runStep = (name) => (label, play) => [log.push(`${name} ${label}`), play()][1];
    setProjectAnnotations([
      {
        argTypesEnhancers: [Object.assign(enhancer('second'), { secondPass: true })],
        runStep: runStep('a'),
        experimental_afterEach: () => log.push('project'),
      },
      { argTypesEnhancers: [enhancer('first')], runStep: runStep('b') },
    ]);
    const play = ({ step }) => step('one', () => log.push('body'));
    const Story = composeStory({ play, experimental_afterEach: () => log.push('story') }, meta);
    await Story.run();
    expect(Story.argTypes).toEqual({ last: { name: 'second' } });
    expect(log).toEqual(['a one', 'b one', 'body', 'story', 'project']);
  });

  test('may draw with their own applyDecorators and renderToCanvas', async () => {
    const teardown = vi.fn();
    await run(
      { render: () => 'text' },
      {
        applyDecorators: (storyFn) => (context) => `[${storyFn(context)}]`,
        renderToCanvas({ storyFn }, canvasElement) {
          canvasElement.textContent = storyFn();
          return teardown;
        },
      },
    );
    expect([text(), teardown.mock.calls.length]).toEqual(['[text]', 0]);
    await run({});
    expect(teardown).toHaveBeenCalledOnce();
  });
});

describe('play', () => {
  test('reads what an event rendered, effects included, straight after fireEvent', async () => {
    function Hover() {
      const [count, setCount] = useState(0);
      const [copy, setCopy] = useState(0);
      useReactEffect(() => setCopy(count), [count]);
      const add = () => setCount(count + 1);
      return (
        <button type="button" onClick={add} onMouseMove={add}>
          {copy}
        </button>
      );
    }
    const seen = [];
    function play({ canvas }) {
      for (const fire of [fireEvent.click, fireEvent.mouseMove]) {
        fire(canvas.getByRole('button'));
        seen.push(text());
      }
    }
    await run({ render: () => <Hover />, play });
    expect(seen).toEqual(['1', '2']);
  });

  test('finds spies in place of actions at any depth, and a frozen object is no fault', async () => {
    const args = {
      handlers: { onClick: action('a') },
      rows: [{ onPick: action('b') }, action('c')],
      frozen: Object.freeze({ onClick: action('d') }),
    };
    const play = vi.fn(({ args: { handlers, rows } }) => {
      for (const spy of [handlers.onClick, rows[0].onPick, rows[1]]) {
        spy('value');
        expect(spy.mock.calls).toEqual([['value']]);
      }
    });
    await run({ args, play });
    expect(play).toHaveBeenCalledOnce();
  });

  test('may take mount from the context in its body, and plays again for new args', async () => {
    const view = await renderStory({
      args: { label: 'one' },
      async play(context) {
        const { args, mount } = context;
        await mount(<p>{args.label}</p>);
      },
    });
    expect(text()).toBe('one');
    await view.updateArgs({ label: 'two' });
    expect(text()).toBe('two');
  });

  test.each([
    ['async ({ canvas, mount }) => {}', true],
    ['async({args:{a,b},mount:t})=>{}', true],
    ['async play({ x = f(), // a note\n mount }) {}', true],
    ['async e=>{let a=1,{mount:t}=e;await t()}', true],
    ['async function (context) { log(); const { args: { a }, mount } = context; }', true],
    ['e=>{render({mount:1})}', false],
    ['({ args: { mount } }) => {}', false],
    ['({ amount, canvas: mount /* , mount */ }) => { const { mount } = other; }', false],
    ['(context) => { const { mount } = context.args; }', false],
  ])('%s takes mount: %s', (source, expected) => {
    expect(usesMount({ toString: () => source })).toBe(expected);
  });
});

test('storyFinished gives the outcome and the reports', async () => {
  await run({});
  const finished = [];
  onTestFinished(listen(addons.getChannel(), { storyFinished: (end) => finished.push(end) }));
  const report = { type: 'a11y', status: 'failed' };
  await run({});
  await run({ afterEach: ({ reporting }) => reporting.addReport(report) });
  await expect(run({ play: () => Promise.reject(new Error('no')) })).rejects.toThrow('no');
  expect(finished.map(({ status, reporters }) => [status, reporters])).toEqual([
    ['success', []],
    ['error', [report]],
    ['error', []],
  ]);
});

test("strictMode runs React's effects twice, and the story's steps once", async () => {
  vi.stubGlobal('FRAMEWORK_OPTIONS', { strictMode: true });
  const log = [];
  function Render() {
    useReactEffect(() => void log.push('React effect'), []);
    useEffect(() => log.push('preview effect'), []);
    return useArgs()[0].label;
  }
  await run({ args: { label: 'strict' }, render: Render, play: () => log.push(text()) });
  expect(log.toSorted()).toEqual(['React effect', 'React effect', 'preview effect', 'strict']);
});

test('parameters.react gives the root its options, and with rsc a story may suspend', async () => {
  const react = { rootOptions: { identifierPrefix: 'shop' }, rsc: true };
  const Id = () => useId();
  await run({ parameters: { react }, render: () => <Id /> });
  expect(text()).toContain('shop');
  const never = new Promise(() => {});
  const play = vi.fn();
  function Waits() {
    throw never;
  }
  await run({ parameters: { react }, render: () => <Waits />, play });
  expect(play).toHaveBeenCalledOnce();
});

test('story.test() returns a story that plays after its own has, with its overrides', async () => {
  const log = [];
  const Base = definePreview({})
    .meta(meta)
    .story({ play: () => log.push('play') });
  const plain = Base.test('plain', { args: { label: 'test' } }, () => log.push(text()));
  const mounts = Base.test('mounts', async ({ mount }) => {
    await mount(<p>mounted</p>);
    log.push(text());
  });
  await plain.run();
  await mounts.run();
  expect(log).toEqual(['play', 'test', 'play', 'mounted']);
  expect(plain.composed).toMatchObject({ name: 'plain', tags: ['dev', 'test', 'test-fn'] });
  expect(() => Base.test('empty', {})).toThrow(/"empty" has no function/);
});
