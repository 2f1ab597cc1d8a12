/** A project that was written for Storybook, and whose Storybook packages are all gone. */
export const WITHOUT_STORYBOOK = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      jsx: 'react-jsx',
      module: 'esnext',
      target: 'esnext',
      moduleResolution: 'bundler',
      types: ['node', 'previewkit/storybook-types'],
    },
    include: ['src', '.storybook/*'],
  }),
  '.storybook/main.ts': `
    import { dirname } from 'node:path';
    import { fileURLToPath } from 'node:url';
    import { defineMain } from '@storybook/react-vite/node';
    const getAbsolutePath = (name: string) =>
      dirname(fileURLToPath(import.meta.resolve(\`\${name}/package.json\`)));
    export default defineMain({
      stories: ['../src/*.stories.tsx', '../src/*.mdx'],
      addons: ['docs', 'themes', 'links'].map((name) => getAbsolutePath(\`@storybook/addon-\${name}\`)),
      framework: { name: getAbsolutePath('@storybook/react-vite'), options: {} },
      typescript: { reactDocgenTypescriptOptions: { propFilter: (prop) => !prop.parent } },
      viteFinal: (config) => ({ ...config, define: { ...config.define } }),
    });`,
  '.storybook/manager.ts': `
    import { addons } from 'storybook/manager-api';
    import { create } from 'storybook/theming/create';
    addons.setConfig({ theme: create({ base: 'dark', brandTitle: 'Plant shop' }) });
    addons.setConfig({ sidebar: { collapsedRoots: [], renderLabel: (item) => item.name } });`,
  '.storybook/preview.ts': `
    import { withThemeByClassName } from '@storybook/addon-themes';
    import type { Preview, ReactRenderer } from '@storybook/react-vite';
    import { sb } from 'storybook/test';
    import { themes } from 'storybook/theming';
    import { MINIMAL_VIEWPORTS } from 'storybook/viewport';
    sb.mock('../src/session.ts', { spy: true });
    export default {
      decorators: [
        withThemeByClassName<ReactRenderer>({ themes: { day: 'day', night: 'night dim' }, defaultTheme: 'night' }),
      ],
      parameters: { docs: { theme: themes.dark }, viewport: { options: MINIMAL_VIEWPORTS } },
    } satisfies Preview;`,
  'src/session.ts': "export const getUser = () => 'Ada';",
  'src/intro.mdx': `import { Meta } from '@storybook/addon-docs/blocks';\n\n<Meta title="Intro" />\n\n# Welcome`,
  'src/form.stories.tsx': `
    import { linkTo } from '@storybook/addon-links';
    import LinkTo from '@storybook/addon-links/react';
    import type { Meta, StoryObj } from '@storybook/react-vite';
    import { action } from 'storybook/actions';
    import { useArgs } from 'storybook/preview-api';
    import { expect, fn, mocked } from 'storybook/test';
    import { getUser } from './session';

    const Form = ({ onSave }: { onSave(name: string): void }) => (
      <button onClick={() => onSave(getUser())} onFocus={action('focus')}>Save</button>
    );
    const meta = { title: 'Form', component: Form, args: { onSave: fn() } } satisfies Meta<typeof Form>;
    export default meta;
    type Story = StoryObj<typeof meta>;

    export const Mocked: Story = {
      beforeEach: () => void mocked(getUser).mockReturnValue('Grace'),
      async play({ args, canvas, userEvent }) {
        await userEvent.click(canvas.getByRole('button'));
        await expect(args.onSave).toHaveBeenCalledExactlyOnceWith('Grace');
      },
    };
    export const Saves: Story = {
      async play({ args, canvas, userEvent }) {
        await userEvent.click(canvas.getByRole('button'));
        await expect(args.onSave.mock.calls).toEqual([['Ada']]);
        await expect(canvas.getByRole('button')).toBeEnabled();
      },
    };
    export const Fails: Story = { play: () => expect({ size: 1 }).toEqual({ size: 2 }) };
    export const Links: Story = {
      render: () => (
        <p title={typeof useArgs()[1]}>
          <button onClick={linkTo('Form', 'Saves')}>By handler</button>
          <LinkTo kind="Form" story="Mocked">By component</LinkTo>
          <a href="#x" data-sb-kind="Form" data-sb-story="Fails"><b>By attribute</b></a>
        </p>
      ),
    };`,
};

/** The sections of what `previewkit doctor` prints, without their titles. */
export function readSections(output) {
  const [works, lost, removable, staying, steps] = output
    .split(/^(?:What|Packages) .*\n/m)
    .slice(1);
  return { works, lost, removable, staying, steps };
}
