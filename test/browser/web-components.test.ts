import { html, render } from 'lit';
import { map } from 'lit/directives/map.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import * as plain from 'previewkit/html';
import { useArgs, useEffect } from 'previewkit/preview-api';
import { composeStory } from 'previewkit/web-components';
import { expect, test } from 'vitest';
import { printSource } from '../../frameworks/html/print-source.ts';
import { createPrinter } from '../../frameworks/web-components/print-source.ts';

let made = 0;
customElements.define(
  'x-tag',
  class extends HTMLElement {
    static observedAttributes = ['tone', 'max-count'];
    maxCount = 0;
    number = ++made;
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML = '<b part="frame"><slot></slot></b>';
    }
  },
);

const meta = { title: 'Tag', component: 'x-tag' };
const find = (selector) => document.querySelector(selector);
const print = (output, story = {}, usesLit = true) =>
  createPrinter(usesLit ? render : undefined)(output, { argTypes: {}, ...meta, ...story });

test('the scripts of a string run in order before play, and again in a later story', async () => {
  const markup = `<p id="log"></p>
    <script>const log = document.getElementById('log'); log.append('a');</script>
    <script src="data:text/javascript,document.getElementById('log').append('b')"></script>
    <script type="module">document.getElementById('log').append('c');</script>
    <script>
      addEventListener('DOMContentLoaded', () => document.getElementById('log').append('d'));
    </script>`;
  const seen = [];
  const play = ({ canvasElement }) => seen.push(canvasElement.innerHTML.trim());
  const Story = plain.composeStory({ render: () => markup, play }, { title: 'Page' });
  await Story.run();
  await Story.run();
  expect(seen).toEqual(['<p id="log">abcd</p>', '<p id="log">abcd</p>']);
  expect(Object.hasOwn(document, 'addEventListener')).toBe(false);
});

test('a listener that no story added hears each story', async () => {
  let heard = 0;
  const listener = () => heard++;
  document.addEventListener('DOMContentLoaded', listener);
  await plain.composeStory({}, { component: '<i></i>' }).run();
  await plain.composeStory({}, { component: document.createElement('i') }).run();
  document.removeEventListener('DOMContentLoaded', listener);
  expect(heard).toBe(2);
});

test.each([
  [undefined, 'returned nothing. Its `render` and each decorator must return a string of HTML'],
  [Promise.resolve(''), 'Do what takes time in a loader'],
])('a story that returns %s is told what to return', async (output, message) => {
  await expect(plain.composeStory({ render: () => output }, {}).run()).rejects.toThrow(message);
});

test('an effect that changes the args for ever fails, also with loaders between', async () => {
  function Loop() {
    const [{ count = 0 }, update] = useArgs();
    useEffect(() => update({ count: count + 1 }));
    return `${count}`;
  }
  const Story = plain.composeStory(
    { render: Loop, loaders: () => {}, play: () => new Promise(setTimeout) },
    {},
  );
  await expect(Story.run()).rejects.toThrow('too many re-renders');
});

test('args become properties, attributes, slots, listeners and styles', async () => {
  const heard = [];
  const args = {
    maxCount: 3,
    tone: 'a "b"',
    items: [1],
    'default-slot': 'Text',
    'icon-slot': '<i>x</i>',
    'shut-event': ({ type }) => heard.push(type),
    'frame-part': 'color: rgb(1, 2, 3)',
    '--gap': '2px',
  };
  const Story = composeStory({ args }, meta);
  await Story.run();
  const element = find('x-tag');
  element.dispatchEvent(new Event('shut'));
  expect([element.maxCount, element.items, heard]).toEqual([3, [1], ['shut']]);
  expect(element.outerHTML).toBe(
    '<x-tag tone="a &quot;b&quot;" style="--gap: 2px;">Text<i slot="icon">x</i></x-tag>',
  );
  expect(getComputedStyle(element.shadowRoot.firstChild).color).toBe('rgb(1, 2, 3)');

  expect(print(Story(), { args })).toBe(`<style>
  x-tag::part(frame) { color: rgb(1, 2, 3) }
</style>
<x-tag
  max-count="3"
  tone="a &quot;b&quot;"
  style="--gap: 2px"
  .items=\${[1]}
  @shut=\${() => {}}
>
  Text
  <i slot="icon">x</i>
</x-tag>`);
  expect(print(Story(), { args: { items: [1] } }, false)).toBe(`<x-tag></x-tag>
<script type="module">
  const element = document.querySelector('x-tag');
  element.items = [1];
</script>`);
});

test('a template’s snippet has its properties, and leaves the story as it is', async () => {
  const held = createRef();
  const node = document.createElement('hr');
  const output = html`
    <x-tag ${ref(held)} .items=${[1]} .none="${undefined}" ?hidden=${false} @shut=${() => {}}>
      ${map(['a'], (each) => html`<b>${each}</b>`)}${node}
      ${repeat(['c'], (each) => html`<i .title=${each}></i>`)}
    </x-tag>
  `;
  await composeStory({ render: () => output }, meta).run();
  const before = made;
  expect(print(output).replace(/ +>/, '>')).toBe(`<x-tag .items=\${[1]}>
  <b>a</b><hr>
  <i .title=\${'c'}></i>
</x-tag>`);
  expect([made, held.value, node.parentNode]).toEqual([before, find('x-tag'), find('x-tag')]);
  await composeStory({ render: () => '' }, meta).run();
  expect(held.value).toBeUndefined();
});

test('the snippet of a string loses its margin, and that of a node is its markup', () => {
  expect(printSource('<p>\n      a\n    </p>')).toBe('<p>\n  a\n</p>');
  expect(printSource(document.createElement('hr'))).toBe('<hr>');
});
