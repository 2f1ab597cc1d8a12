// The stories of shop.stories.jsx, for a project with no React.
import { useArgs, useState } from 'previewkit/preview-api';
import { action } from 'storybook/actions';
import { HIGHLIGHT } from 'storybook/highlight';
import { useChannel, useEffect } from 'storybook/preview-api';
import { fn } from 'storybook/test';
import { withHeadings } from './addon/with-headings.ts';

export default { title: 'Shop' };

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const button = (text, onclick) => element('button', { onclick }, text);

export const Actions = {
  args: { onSave: fn() },
  render: ({ onSave }) =>
    element(
      'div',
      {},
      button('Spy', () => onSave(new Map([['size', '_NaN_']]), new File(['ab'], 'notes.txt'))),
      button('Event', action('clicked')),
      button('Big', () => action('big')(Array.from({ length: 100_000 }, (_, id) => ({ id })))),
      element('select', { ariaLabel: 'Size' }, new Option('small'), new Option('medium')),
    ),
};

export const Marked = {
  render: () => '<h1>Marked</h1>',
  decorators: (story) => {
    const emit = useChannel({});
    useEffect(() =>
      emit(HIGHLIGHT, { id: 'title', selectors: ['h1'], styles: { background: '#ff00ff' } }),
    );
    return story();
  },
};

export const Violation = {
  render: () => '<button id="nameless" style="width: 160px; height: 60px; margin: 40px"></button>',
};

export const OurHooks = {
  args: { title: 'Ferns' },
  render: ({ title }) => element('h1', {}, title),
  decorators: [
    withHeadings,
    (story) => {
      const [count, setCount] = useState(0);
      const [, updateArgs] = useArgs();
      return element(
        'div',
        {},
        story(),
        button(`Count ${count}`, () => setCount(count + 1)),
        button('Rename', () => updateArgs({ title: 'Palms' })),
      );
    },
  ],
};
