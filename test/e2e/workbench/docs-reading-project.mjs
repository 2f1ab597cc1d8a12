const rows = (count, from = 1) =>
  Array.from({ length: count }, (_, index) => index + from)
    .map((n) => `export const Row${n} = () => <p data-row style={{ height: 200 }}>row ${n}</p>;`)
    .join('\n');

const storyFile = (title, body) => `import { useEffect, useRef, useState } from 'react';
export default { title: '${title}', tags: ['autodocs'] };
${body}`;

/** A story that does something to its element as it mounts. */
const acts = (name, element, call) => `export const ${name} = () => {
  const ref = useRef(null);
  useEffect(() => { ${call}; }, []);
  return ${element};
};`;

/** Docs pages that are long, and stories that would disturb their reader. */
export const READING_PROJECT = {
  '.storybook/main.js': `export default { stories: ['../src/*.mdx', '../src/*.stories.jsx'] };`,
  '.storybook/preview-head.html':
    '<style>body.night { background: rgb(20, 24, 40); color: rgb(240, 240, 240); }</style>',
  '.storybook/preview.jsx': `export default {
    initialGlobals: { mode: 'day' },
    decorators: [(Story, { globals }) => {
      document.body.classList.toggle('night', globals.mode === 'night');
      return <Story />;
    }],
  };`,
  'src/restless.stories.jsx': storyFile(
    'Restless',
    `${rows(9)}
    export const Auto = () => <input autoFocus data-acts />;
    ${acts('Later', '<input ref={ref} data-acts />', 'setTimeout(() => ref.current.focus())')}
    ${acts('Selects', '<input ref={ref} defaultValue="a" data-acts />', 'ref.current.select()')}
    ${acts(
      'Chat',
      `<div id="messages" style={{ height: 80, overflow: 'auto' }} data-acts><p style={{ height: 400 }} /><p ref={ref}>last</p></div>`,
      "ref.current.scrollIntoView({ behavior: 'smooth' })",
    )}
    ${acts('ToTop', '<p data-acts>a route</p>', 'window.scrollTo(0, 0)')}
    ${acts('Modal', '<dialog ref={ref} id="unasked" data-acts><button>In a dialog</button></dialog>', 'ref.current.showModal(); ref.current.showModal()')}
    export const Framed = { render: () => <input autoFocus />, parameters: { docs: { story: { inline: false } } } };
    export const Plays = {
      render: () => <input id="played" data-acts />,
      parameters: { docs: { story: { autoplay: true } } },
      play({ canvasElement }) {
        const input = canvasElement.querySelector('input');
        input.focus();
        input.value = document.activeElement === input ? 'had the focus' : 'had none';
        input.blur();
      },
    };
    export const Asked = () => {
      const ref = useRef(null);
      return <><button data-acts onClick={() => ref.current.showModal()}>Ask</button><dialog id="on-request" ref={ref}><input /></dialog></>;
    };`,
  ),
  'src/short.stories.jsx': storyFile(
    'Short',
    `${rows(11)}
    export const Slow = {
      loaders: [() => new Promise((resolve) => setTimeout(resolve, 100))],
      render: () => <p data-row>row 12</p>,
    };
    export const Framed = { render: () => <p>row 13</p>, parameters: { docs: { story: { inline: false } } } };`,
  ),
  'src/long.stories.jsx': storyFile(
    'Long',
    `${rows(38)}
    export const Loads = { loaders: [async () => ({})], render: () => <p data-row>row 39</p> };
    export const Slow = {
      loaders: [() => new Promise((resolve) => setTimeout(resolve, 300))],
      render: () => <p data-row>row 40</p>,
    };`,
  ),
  'src/guide.mdx': `import { BooleanControl, Canvas, Meta, Story, TableOfContents, Unstyled, Wrapper } from '@storybook/addon-docs/blocks';
import * as Short from './short.stories';

<Meta title="Guide" />

# Guide

<TableOfContents title="Here" />

## Links

[up](../?path=/docs/short--docs) [root](/?path=/docs/short--docs) [index](../index.html?path=/docs/short--docs)
<a href="../?path=/docs/short--docs">by hand</a> [other](../v1/?path=/docs/short--docs)

## Stories

<Canvas of={Short.Row1} />
<Story of={Short.Row2} />
<Unstyled>Unstyled text</Unstyled>
<BooleanControl name="on" />
<Wrapper>The end</Wrapper>
`,
};
