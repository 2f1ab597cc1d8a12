import { packageFiles } from '../workbench/project.mjs';

const REAL_ADDON = `globalThis.realAddonLoaded = true;
  export default () => ({});`;

/** A project with stories for the Accessibility and Play panels. */
export const PROJECT_FILES = {
  ...packageFiles(
    '@storybook/addon-a11y',
    { 'index.js': REAL_ADDON, 'preview.js': REAL_ADDON },
    { type: 'module', exports: { '.': './index.js', './preview': './preview.js' } },
  ),
  '.storybook/main.js': `export default { stories: ['../*.stories.jsx'], addons: ['@storybook/addon-a11y'] };`,
  '.storybook/preview.js': `import addonA11y from '@storybook/addon-a11y';
    import * as annotations from '@storybook/addon-a11y/preview';
    import { definePreview } from '@storybook/react-vite';
    export default definePreview({ addons: [addonA11y(), annotations] });`,
  'check.stories.jsx': `import { useState } from 'react';
    import preview from './.storybook/preview.js';
    const meta = preview.meta({ title: 'Check' });
    const Form = () => (
      <div>
        <p style={{ color: '#bbb' }}>We send one letter a month.</p>
        <input type="email" id="email" />
        <div style={{ height: 1500 }} />
        <button id="far" style={{ width: 60, height: 30 }} />
      </div>
    );
    export const Faulty = meta.story({ render: Form });
    export const Fine = meta.story({ render: () => <button>Save</button> });
    export const Manual = meta.story({ render: Form, globals: { a11y: { manual: true } } });
    export const Disabled = meta.story({ render: Form, parameters: { a11y: { disable: true } } });
    export const Played = meta.story({
      render() {
        const [isOpen, setOpen] = useState(false);
        return <><button onClick={() => setOpen(true)}>Open</button>{isOpen && <img src="data:," />}</>;
      },
      async play({ canvas, userEvent }) {
        await new Promise((resolve) => { globalThis.goOn = resolve; });
        await userEvent.click(canvas.getByText('Open'));
      },
    });
    export const Bannered = meta.story({
      render: () => <p style={{ position: 'fixed', bottom: 0, color: '#bbb' }}>Under the banner</p>,
      play() { throw new Error('no'); },
    });`,
  'page.stories.jsx': `import preview from './.storybook/preview.js';
    const meta = preview.meta({ title: 'Page', tags: ['autodocs'] });
    export const Field = meta.story({ render: () => <input />, play() {} });`,
  'play.stories.jsx': `import { expect, fn } from 'storybook/test';
    import preview from './.storybook/preview.js';
    const meta = preview.meta({
      title: 'Play',
      args: { onSave: fn() },
      render: ({ onSave }) => <button onClick={() => onSave({ name: '<b>Ada</b>', plan: 'free', seats: 1 })}>Save</button>,
    });
    export const Fails = meta.story({
      async play({ canvas, userEvent, step, args }) {
        await step('Find the button', () => expect(canvas.getByText('Save')).toBeVisible());
        await step('Save the account', async () => {
          await step('Click', () => userEvent.click(canvas.getByText('Save')));
          await step('Check what was sent', () =>
            expect(args.onSave.mock.calls[0][0]).toEqual({ name: '<b>Ada</b>', plan: 'team', seats: 1 }));
        });
      },
    });
    export const Mounts = meta.story({
      async play({ mount, step }) {
        globalThis.runs = (globalThis.runs ?? 0) + 1;
        await step('Mount', () => mount(<p>Mounted</p>));
      },
    });
    export const Quiet = meta.story({});
    Quiet.test('types', () => expect('1').toBe(1));
    Quiet.test('text', ({ canvas }) => expect(canvas.getByText('Save')).toHaveTextContent('Send'));`,
};
