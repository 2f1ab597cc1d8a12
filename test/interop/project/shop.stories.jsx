import { action as ourAction } from 'previewkit/actions';
import { useArgs, useState } from 'previewkit/preview-api';
import { action } from 'storybook/actions';
import { HIGHLIGHT } from 'storybook/highlight';
import { useChannel, useEffect } from 'storybook/preview-api';
import { fn } from 'storybook/test';
import { withHeadings } from './addon/with-headings.ts';

export default { title: 'Shop' };

const Button = (props) => <button type="button" {...props} />;

export const Actions = {
  args: { onSave: fn() },
  render: ({ onSave }) => (
    <>
      <Button onClick={() => onSave(new Map([['size', '_NaN_']]), new File(['ab'], 'notes.txt'))}>
        Spy
      </Button>
      <Button onClick={action('clicked')}>Event</Button>
      <Button onClick={() => action('big')(Array.from({ length: 100_000 }, (_, id) => ({ id })))}>
        Big
      </Button>
      <Button onClick={() => ourAction('ours')({ sku: 'lamp' })}>Ours</Button>
      <select aria-label="Size">
        <option>small</option>
        <option>medium</option>
      </select>
    </>
  ),
};

export const Marked = {
  render: () => <h1>Marked</h1>,
  decorators: (Story) => {
    const emit = useChannel({});
    useEffect(() =>
      emit(HIGHLIGHT, { id: 'title', selectors: ['h1'], styles: { background: '#ff00ff' } }),
    );
    return <Story />;
  },
};

export const Violation = {
  render: () => (
    <button type="button" id="nameless" style={{ width: 160, height: 60, margin: 40 }} />
  ),
};

export const OurHooks = {
  args: { title: 'Ferns' },
  render: ({ title }) => <h1>{title}</h1>,
  decorators: [
    withHeadings,
    (Story) => {
      const [count, setCount] = useState(0);
      const [, updateArgs] = useArgs();
      return (
        <>
          <Story />
          <Button onClick={() => setCount(count + 1)}>Count {count}</Button>
          <Button onClick={() => updateArgs({ title: 'Palms' })}>Rename</Button>
        </>
      );
    },
  ],
};
