import { h, options, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { act } from 'preact/test-utils';
import { composeStories, composeStory, definePreview } from 'previewkit/preact';
import { useArgs } from 'previewkit/preview-api';
import { expect, test } from 'vitest';
import { nameComponent, showsFallback } from '../../frameworks/preact/read-tree.ts';

function Greeting({ name }) {
  const [isReady, setReady] = useState(false);
  useEffect(() => setReady(true), []);
  return h('p', null, isReady ? `Hello ${name}` : '');
}

const meta = { title: 'Greeting', component: Greeting, args: { name: 'Ada' } };

test('play starts when the effects have run, and Preact is left as it was', async () => {
  const before = { ...options };
  const seen = [];
  const play = ({ canvasElement }) => seen.push(canvasElement.textContent);
  const { Played } = composeStories({ default: meta, Played: { play } });
  await Played.run({ args: { name: 'Grace' } });
  expect(seen).toEqual(['Hello Grace']);
  expect(nameComponent(document.querySelector('p'))).toBe('Greeting');
  await Played.load();
  expect({ ...options }).toEqual(before);
});

test('a composed story is a component, whose hooks change its args', async () => {
  function Render() {
    const [{ name }, update] = useArgs();
    return h('button', { type: 'button', onClick: () => update({ name: `${name}!` }) }, name);
  }
  const Story = definePreview().meta(meta).story({ render: Render }).Component;
  const container = document.createElement('div');
  await act(() => render(h(Story, { name: 'Grace' }), container));
  await act(() => container.firstChild.click());
  expect(container.textContent).toBe('Grace!');
  render(null, container);
});

test('an error in an effect rejects the run', async () => {
  function Render() {
    useEffect(() => {
      throw new Error('no luck');
    });
    return null;
  }
  await expect(composeStory({ render: Render, play() {} }, meta).run()).rejects.toThrow('no luck');
});

test('a fallback is seen', async () => {
  const { Suspense, lazy } = await import('preact/compat');
  const Never = lazy(() => new Promise(() => {}));
  const container = document.createElement('div');
  await act(() => render(h(Suspense, { fallback: 'Wait' }, 'Here'), container));
  expect(showsFallback(container)).toBe(false);
  await act(() => render(h(Suspense, { fallback: 'Wait' }, h(Never)), container));
  expect(showsFallback(container)).toBe(true);
});

test('a component’s description leaves out the tags that type it', () => {
  const description = 'A button.\n@param {object} props All\n  of them.\n@deprecated Use Link.';
  const component = Object.assign(() => null, { __docgenInfo: { description } });
  const { parameters } = composeStory({}, { component });
  expect(parameters.docs.extractComponentDescription(component)).toBe(
    'A button.\n\n@deprecated Use Link.',
  );
});
