export const BUTTON = `import { useState } from 'react';
export function Button({ label, size, disabled, onClick, theme, locale }) {
  const [count, setCount] = useState(0);
  return (
    <button id="button" disabled={disabled} style={{ margin: 8, padding: 12 }} onClick={() => { setCount(count + 1); onClick({ size }); }}>
      {[label, theme, locale, size, count].join(' ')}
    </button>
  );
}`;

const STORIES = `import { useEffect, useRef, useState } from 'react';
import { action } from 'previewkit/actions';
import { useArgs } from 'previewkit/preview-api';
import { expect } from 'previewkit/test';
import { Button } from './button.jsx';

export default {
  title: 'Button',
  args: { label: 'Go', size: 'small', disabled: false, onClick: action('clicked') },
  argTypes: { size: { options: ['small', 'medium', 'large'], control: 'radio' } },
  render: (args, { globals }) => <Button {...args} theme={globals.theme} locale={globals.locale} />,
};
export const Plain = {};
export const Dark = { globals: { theme: 'dark' } };
export const Modes = {
  parameters: { chromatic: { modes: { phone: { viewport: 360, theme: 'dark' }, french: { viewport: 'tablet', locale: 'fr' } } } },
};
export const Grows = {
  beforeEach() {
    sessionStorage.mounts = Number(sessionStorage.mounts ?? 0) + 1;
    return () => { sessionStorage.mounts--; };
  },
  render: function Render({ size }) {
    const [, update] = useArgs();
    return <button onClick={() => update({ size: 'large' })}>{size}</button>;
  },
};

/** It closes as a menu does, when it or its window loses the focus. */
function Field() {
  const field = useRef();
  const [isOpen, setOpen] = useState(true);
  useEffect(() => {
    const close = () => setOpen(false);
    addEventListener('blur', close);
    field.current.focus();
    field.current.scrollIntoView({ behavior: 'smooth' });
    return () => removeEventListener('blur', close);
  }, []);
  return <><input aria-label="Name" ref={field} onBlur={() => setOpen(false)} /><p>{isOpen ? 'open' : 'closed'}</p></>;
}
export const Types = {
  render: (_, { globals }) => <><Field />{globals.theme === 'dark' && <img id="picture" src="data:," width="40" height="40" />}</>,
  async play({ canvas, userEvent, globals, args, step }) {
    // Plays that ran at once would meet here.
    expect(sessionStorage.player ?? '').toBe('');
    sessionStorage.player = 'busy';
    await step(\`type in \${globals.theme} \${args.size}\`, () => userEvent.keyboard('Ada'));
    await new Promise((resolve) => setTimeout(resolve, 200));
    sessionStorage.player = '';
    expect(canvas.getByRole('textbox')).toHaveValue('Ada');
    expect(canvas.getByRole('textbox')).toHaveFocus();
    expect(\`\${globals.theme} \${args.size}\`).not.toBe('dark large');
  },
};`;

export const FILES = {
  '.storybook/main.js':
    "export default { stories: ['../*.stories.jsx'], addons: ['@storybook/addon-a11y'] };",
  '.storybook/preview.js': `export default {
    initialGlobals: { theme: 'light', locale: 'en' },
    globalTypes: {
      theme: { toolbar: { title: 'Theme', items: ['light', 'dark'] } },
      locale: { toolbar: { title: 'Locale', items: ['en', 'fr'] } },
    },
  };`,
  'button.jsx': BUTTON,
  'button.stories.jsx': STORIES,
  'text.stories.jsx': `export default { title: 'Text', tags: ['autodocs'], render: (_, { globals }) => 'text ' + globals.theme };
    export const Short = {};`,
};
