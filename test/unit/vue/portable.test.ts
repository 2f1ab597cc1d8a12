import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createApp, h, inject, nextTick, onMounted, ref, watch } from 'vue';
import { useArgs } from '../../../addons/api/preview/hooks.ts';
import { getChannel } from '../../../addons/api/window-channel.ts';
import {
  composeStories,
  composeStory,
  definePreview,
  setup,
} from '../../../frameworks/vue/index.ts';
import { nameComponent } from '../../../frameworks/vue/name-component.ts';

const Counter = {
  name: 'Counter',
  props: ['label'],
  emits: ['count-up'],
  setup(props, { emit, slots }) {
    const count = ref(0);
    const onClick = () => emit('count-up', ++count.value);
    return () => h('button', { onClick }, [`${props.label} ${count.value}`, slots.default?.()]);
  },
};
const meta = { title: 'Counter', component: Counter, args: { label: 'Apples' } };

const text = () => document.body.textContent;
const click = () => document.querySelector('button').click();

async function run(story, storyMeta = meta) {
  const composed = composeStory(story, storyMeta);
  await composed.run();
  return async (updatedArgs) => {
    getChannel().emit('updateStoryArgs', { storyId: composed.id, updatedArgs });
    await nextTick();
  };
}

afterEach(async () => {
  globalThis.PLUGINS_SETUP_FUNCTIONS?.clear();
  await run({ render: () => null });
});

describe('new args', () => {
  test('keep the state, and may fill or empty a slot', async () => {
    const update = await run({});
    click();
    await update({ label: 'Pears', default: '!' });
    expect(text()).toBe('Pears 1!');
    await update({ default: undefined });
    expect(text()).toBe('Pears 1');
  });

  test('reach a decorator without its own earlier result', async () => {
    const update = await run({
      decorators: [(story, { args }) => story({ args: { label: `${args.label}?` } })],
    });
    await update({ title: 'a' });
    await update({ title: 'b' });
    expect(text()).toBe('Apples? 0');
    await update({ label: 'Pears' });
    expect(text()).toBe('Pears? 0');
  });

  test('start a story over that cannot follow them, unless it has been used', async () => {
    const update = await run({ render: ({ label }) => h(Counter, { label }) });
    await update({ label: 'Pears' });
    expect(text()).toBe('Pears 0');
    click();
    await update({ label: 'Plums' });
    expect(text()).toBe('Pears 1');
  });

  test('do not start it over for a value that is new in each run', async () => {
    let id = 0;
    const update = await run({ render: () => h('p', { id: ++id }) });
    const before = document.querySelector('p');
    await update({ label: 'Pears' });
    expect(document.querySelector('p')).toBe(before);
  });

  test('mend a story that threw', async () => {
    const render = (args) => () => h('p', args.label.trim());
    const composed = composeStory({ render, args: { label: null } }, meta);
    await expect(composed.run()).rejects.toThrow('trim');
    getChannel().emit('updateStoryArgs', {
      storyId: composed.id,
      updatedArgs: { label: 'Mended' },
    });
    await expect.poll(text).toBe('Mended');
  });

  test('leave no watcher behind', async () => {
    const outside = ref(0);
    const heard = vi.fn();
    const update = await run({ decorators: [(story) => watch(outside, heard) && story()] });
    await update({ label: 'Pears' });
    await run({});
    outside.value++;
    await nextTick();
    expect(heard).not.toHaveBeenCalled();
  });
});

test('setup() prepares the app, and a story can inject from it in every run', async () => {
  setup(async (app, { args }) => app.provide('word', await args.label));
  const words = [];
  const update = await run({ decorators: [(story) => words.push(inject('word')) && story()] });
  await update({ label: 'Pears' });
  expect(words).toEqual(['Apples', 'Apples']);
});

test('run() rejects with what setup(), a hook or a handler throws', async () => {
  const fail = (where) => () => {
    throw new Error(where);
  };
  const hook = { setup: () => onMounted(fail('hook')), render: () => h('p') };
  await expect(run({ render: () => hook })).rejects.toThrow('hook');
  vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => vi.restoreAllMocks());
  await expect(run({ args: { onCountUp: fail('handler') }, play: click })).rejects.toThrow(
    'handler',
  );
  await expect(run({}, {})).rejects.toThrow('has nothing to render');
  setup(fail('setup'));
  await expect(run({})).rejects.toThrow('setup');
});

test('a prop from a mixin is no slot', async () => {
  const component = {
    mixins: [{ props: ['sub-title'] }],
    render: ({ $slots }) => h('p', Object.keys($slots).join()),
  };
  await run({ args: { subTitle: 'a', footer: 'b', onClose() {} } }, { component });
  expect(text()).toBe('footer');
});

test('declared events are logged on request, without prop types', async () => {
  const logged = [];
  const listener = ({ data }) => logged.push(data.name);
  getChannel().on('storybook/actions/action-event', listener);
  onTestFinished(() => getChannel().off('storybook/actions/action-event', listener));
  await run({ play: click });
  await run({ play: click, parameters: { actions: { events: true } } });
  await expect.poll(() => logged).toEqual(['count-up']);
});

test('an element is named after the component that drew it', async () => {
  await run({ decorators: [(story) => () => h('main', h(story()))] });
  const names = ['main', 'button'].map((tag) => nameComponent(document.querySelector(tag)));
  expect(names).toEqual([undefined, 'Counter']);
});

describe('in an app of your own', () => {
  function mountApp(render) {
    const app = createApp({ render });
    const element = document.body.appendChild(document.createElement('div'));
    app.mount(element);
    onTestFinished(() => {
      app.unmount();
      element.remove();
    });
  }

  test('props override args, and a listener is called once', async () => {
    const { Plain } = composeStories({ default: meta, Plain: {} });
    const label = ref('Pears');
    const onCountUp = vi.fn();
    mountApp(() => h(Plain, { label: label.value, onCountUp }));
    click();
    label.value = 'Plums';
    await expect.poll(text).toBe('Plums 1');
    expect(onCountUp.mock.calls).toEqual([[1]]);
  });

  test('a story from a factory can change its own args', async () => {
    const Story = definePreview()
      .meta(meta)
      .story({
        render() {
          const [args, updateArgs] = useArgs();
          return () => h(Counter, { ...args, onCountUp: () => updateArgs({ label: 'Pears' }) });
        },
      });
    mountApp(() => h(Story.Component));
    click();
    await expect.poll(text).toBe('Pears 1');
  });
});
