import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { action, EVENT_ID } from 'previewkit/actions';
import { listen } from 'previewkit/channel';
import { addons, useArgs, useEffect } from 'previewkit/preview-api';
import {
  composeStories,
  composeStory,
  definePreview,
  setProjectAnnotations,
} from 'previewkit/react';
import { StrictMode, startTransition, useEffect as useReactEffect, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { importStorybook } from '../../support/import-storybook.ts';

const Button = ({ label, onClick, size }) => (
  <button type="button" data-size={size} onClick={onClick}>
    {label}
  </button>
);
const meta = { title: 'Kit/Button', component: Button, args: { label: 'meta', size: 's' } };
const wrap = (name) => (Story) => (
  <>
    {name}(<Story />)
  </>
);
const clear = () => composeStory({ render: () => null }, {}).run();

afterEach(async () => {
  cleanup();
  setProjectAnnotations([]);
  await clear();
});

describe('a composed story', () => {
  test('joins project, meta and story, and its props override its args', () => {
    setProjectAnnotations([
      {
        default: { decorators: [wrap('project')], parameters: { a: { x: 1, list: [1] } } },
        tags: ['slow'],
      },
    ]);
    const { WithLongLabel2: Story } = composeStories({
      default: {
        ...meta,
        decorators: [wrap('inner'), wrap('outer')],
        argTypes: { size: { options: ['s'] } },
      },
      WithLongLabel2: {
        args: { label: 'story' },
        parameters: { a: { y: 2, list: [2] } },
        decorators: wrap('own'),
        tags: ['!test'],
      },
    });
    expect({ ...Story }).toMatchObject({
      id: 'kit-button--with-long-label-2',
      storyName: 'WithLongLabel2',
      args: { label: 'story', size: 's' },
      argTypes: { size: { name: 'size', options: ['s'] } },
      parameters: { a: { x: 1, y: 2, list: [2] } },
      tags: ['dev', 'slow'],
    });
    const { container, rerender } = render(<Story />);
    expect(container.textContent).toBe('project(outer(inner(own(story))))');
    rerender(Story({ label: 'prop' }));
    expect(container.textContent).toBe('project(outer(inner(own(prop))))');
    expect(renderToString(<Story label="server" />)).toContain('server');
  });

  test('reads CSF 2, and leaves out exports that are no stories', () => {
    const Old = Object.assign((args) => <i>{args.label}</i>, {
      args: { label: 'two' },
      storyName: 'Older',
    });
    const file = { Old, mockData: [1], Other: {}, __namedExportsOrder: [] };
    const stories = composeStories({ ...file, default: { ...meta, excludeStories: /Data$/g } });
    expect(Object.keys(stories)).toEqual(['Old', 'Other']);
    expect([stories.Old.storyName, stories.Old.id]).toEqual(['Old', 'kit-button--old']);
    expect(render(<stories.Old />).container.innerHTML).toBe('<i>two</i>');
    expect(
      Object.keys(composeStories({ ...file, default: { includeStories: ['Other'] } })),
    ).toEqual(['Other']);
    expect(() => composeStories({ default: meta, count: 3 })).toThrow(/this export is a number/);
    expect(() => composeStories({ Old })).toThrow(/no default export/);
  });

  test('maps args, and drops those whose condition fails', () => {
    const argTypes = { label: { mapping: { bold: <b>Bold</b> } }, size: { if: { arg: 'sized' } } };
    const Story = composeStory({ argTypes, args: { label: 'bold' } }, meta);
    expect(render(<Story />).container.innerHTML).toBe(
      '<button type="button"><b>Bold</b></button>',
    );
    expect(render(<Story label="toString" sized />).container.innerHTML).toContain(
      'data-size="s">toString',
    );
  });

  test("has working hooks beside React's, in Strict Mode too", () => {
    let running = 0;
    const Story = composeStory(function Render() {
      const [{ label }, updateArgs] = useArgs();
      const [count, setCount] = useState(0);
      useEffect(() => {
        running++;
        return () => running--;
      }, []);
      const onClick = () => [updateArgs({ label: 'changed' }), setCount(count + 1)];
      return <Button label={`${label} ${count}`} onClick={onClick} />;
    }, meta);
    const { unmount } = render(<Story />, { wrapper: StrictMode });
    fireEvent.click(screen.getByRole('button'));
    expect([screen.getByRole('button').textContent, running]).toEqual(['changed 1', 1]);
    unmount();
    expect(running).toBe(0);
  });

  test('can be loaded, rendered and played step by step', async () => {
    const Story = composeStory(
      {
        loaders: [async () => ({ label: 'loaded' })],
        render: (_args, { loaded }) => <Button {...loaded} />,
        play: ({ canvas }) => canvas.getByText('loaded').focus(),
      },
      meta,
    );
    await Story.load();
    render(<Story />);
    await Story.play();
    expect(document.activeElement.textContent).toBe('loaded');
  });
});

describe('run()', () => {
  test('goes through the whole lifecycle in order, and cleans up before the next run', async () => {
    const log = [];
    const level = (name) => ({
      loaders: [({ loaded }) => ({ path: `${loaded.path ?? ''}/${name}` })],
      beforeEach() {
        log.push(`before ${name}`);
        return () => log.push(`clean ${name}`);
      },
      afterEach: () => log.push(`after ${name}`),
    });
    setProjectAnnotations({ ...level('project'), initialGlobals: { a: 1, b: 1 } });
    const story = {
      ...level('story'),
      globals: { b: 2 },
      render: (args, { loaded, globals }) =>
        `${loaded.path} ${globals.a}${globals.b} ${args.label}`,
      play: ({ canvasElement, step }) => step('read', () => log.push(canvasElement.textContent)),
    };
    await composeStory(story, { ...meta, ...level('meta') }).run({ args: { label: 'given' } });
    expect(document.body.textContent).toBe('/project/meta/story 12 given');
    setProjectAnnotations([]);
    await clear();
    expect(document.body.textContent).toBe('');
    expect(log.join(', ')).toBe(
      'before project, before meta, before story, /project/meta/story 12 given, ' +
        'after story, after meta, after project, clean story, clean meta, clean project',
    );
  });

  test.each(['loaders', 'beforeEach', 'render', 'play', 'afterEach'])(
    'rejects when %s throws',
    async (key) => {
      const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
      onTestFinished(() => quiet.mockRestore());
      const error = new Error(key);
      await expect(
        composeStory(
          {
            [key]: () => {
              throw error;
            },
          },
          meta,
        ).run(),
      ).rejects.toBe(error);
    },
  );

  test('rejects when an event handler throws while play runs, unless told to ignore that', async () => {
    const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => quiet.mockRestore());
    const error = new Error('no stock');
    const story = {
      args: {
        onClick() {
          throw error;
        },
      },
      play: ({ canvasElement }) => canvasElement.querySelector('button').click(),
    };
    const failure = {
      message: expect.stringMatching(/not handled.*\nError: no stock$/),
      cause: error,
    };
    await expect(composeStory(story, meta).run()).rejects.toMatchObject(failure);
    const parameters = { test: { dangerouslyIgnoreUnhandledErrors: true } };
    await expect(composeStory({ ...story, parameters }, meta).run()).resolves.toBeUndefined();

    await clear();
    const Story = composeStory(story, meta);
    const { container } = render(<Story />);
    await expect(Story.play({ canvasElement: container })).rejects.toMatchObject(failure);
  });

  test('plays once the state that effects set has rendered', async () => {
    function Counting() {
      const [count, setCount] = useState(0);
      useReactEffect(() => setCount(Math.min(count + 1, 10)), [count]);
      return count;
    }
    const seen = [];
    const play = ({ canvasElement }) => seen.push(canvasElement.textContent);
    await composeStory({ play }, { component: Counting }).run();
    const mounts = async ({ mount, canvasElement }) => {
      await mount();
      play({ canvasElement });
    };
    await composeStory({ play: mounts }, { component: Counting }).run();
    expect(seen).toEqual(['10', '10']);
  });

  test('plays a story whose own transition never ends', async () => {
    const never = new Promise(() => {});
    function Stuck() {
      const [waits, setWaits] = useState(false);
      useReactEffect(() => startTransition(() => setWaits(true)), []);
      if (waits) throw never;
      return 'stuck';
    }
    const play = vi.fn();
    await composeStory({ play }, { component: Stuck }).run();
    expect(play).toHaveBeenCalledOnce();
  });

  test('ends under fake timers', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const play = vi.fn();
    await composeStory({ play }, meta).run();
    expect(play).toHaveBeenCalledOnce();
  });

  test('leaves rendering to a play that destructures mount', async () => {
    const play = async ({ args, canvasElement, mount }) => {
      args.label = `after ${canvasElement.childElementCount} children`;
      expect((await mount()).getByRole('button').textContent).toBe('after 0 children');
      await mount(<p>other</p>);
    };
    await composeStory({ play, decorators: wrap('d') }, meta).run();
    expect(document.body.textContent).toBe('d(other)');
    await expect(composeStory({ play: ({ mount }) => mount }, meta).run()).rejects.toThrow(
      /never calls it/,
    );
    await expect(composeStory({ play: (all) => all.mount() }, meta).run()).rejects.toThrow(
      /destructured/,
    );
  });

  test("logs each call of storybook/test's spies once, and resets them for each run", async () => {
    const { fn } = await importStorybook(() => import('storybook/test'));
    const names = [];
    onTestFinished(
      listen(addons.getChannel(), { [EVENT_ID]: ({ data }) => names.push(data.name) }),
    );
    const play = async ({ args, canvas, userEvent }) => {
      await userEvent.click(canvas.getByRole('button'));
      expect(args.onClick.mock.calls).toHaveLength(1);
    };
    const Spied = composeStory({ args: { onClick: fn() }, play }, meta);
    await Spied.run();
    await Spied.run();
    await composeStory({ args: { onClick: action('pressed') }, play }, meta).run();
    await composeStory(
      { args: { onClick: fn() }, parameters: { actions: { disable: true } }, play },
      meta,
    ).run();
    expect(names).toEqual(['onClick', 'onClick', 'pressed']);
  });
});

describe('factories', () => {
  const preview = definePreview({
    addons: [{ decorators: [wrap('addon')] }],
    parameters: { a: { x: 1 } },
  });
  const factory = preview.meta(meta);
  const Base = factory.story({
    name: 'First',
    args: { label: 'base' },
    parameters: { a: { y: 2 } },
    decorators: [wrap('base')],
  });

  test('extend merges objects, joins lists, and leaves the first story alone', async () => {
    const Large = Base.extend({
      args: { size: 'l' },
      parameters: { a: { z: 3 } },
      decorators: [wrap('large')],
    });
    expect(Large.composed).toMatchObject({
      args: { label: 'base', size: 'l' },
      parameters: { a: { x: 1, y: 2, z: 3 } },
    });
    expect(Base.composed.args).toEqual({ label: 'base', size: 's' });
    await Large.run();
    expect(document.body.textContent).toBe('addon(large(base(base)))');
  });

  test('a story is a component, and composeStories reads a file of them', () => {
    expect(render(<Base.Component label="prop" />).container.textContent).toBe('addon(base(prop))');
    const stories = composeStories({ Base, Plain: factory.story(() => 'plain'), helper: {} });
    expect(Object.values(stories).map(({ id, storyName }) => [id, storyName])).toEqual([
      ['kit-button--base', 'Base'],
      ['kit-button--plain', 'Plain'],
    ]);
    expect(render(<stories.Plain />).container.textContent).toBe('addon(plain)');
  });
});
