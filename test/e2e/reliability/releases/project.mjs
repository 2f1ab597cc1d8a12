/** An app with stories and an addon, in the API of the first release. */
export const PROJECT = {
  'package.json': '{ "name": "shop", "type": "module", "dependencies": { "react": "*" } }',
  '.storybook/main.js':
    "export default { stories: ['../*.stories.tsx'], staticDirs: ['../public'] };",
  '.storybook/preview.js': `import { makeDecorator, useChannel, useEffect } from 'previewkit/preview-api';
    const wrapper = (story, context) => {
      const emit = useChannel({});
      useEffect(() => emit('notes/seen', context.id), [context.id]);
      return story(context);
    };
    export const decorators = [makeDecorator({ name: 'withNotes', parameterName: 'notes', wrapper })];`,
  '.storybook/manager.jsx': `import { addons, types, useParameter } from 'previewkit/manager-api';
    import React from 'react';
    const Notes = () => <p>{useParameter('notes', 'No notes')}</p>;
    addons.register('notes', () => {
      addons.add('notes/panel', { type: types.PANEL, title: 'Notes', render: Notes });
    });`,
  'public/robots.txt': 'Disallow: /',
  'Button.tsx': `import './button.css';
    interface Props {
      /** What it says. */
      label: string;
      size?: 'small' | 'large';
      onPress(...args: unknown[]): void;
    }
    const loop: Record<string, unknown> = {};
    loop.self = loop;
    const LOGGED = ['lamp', 2, undefined, 3n, new Date(0), new Map([['a', [1]]]), new Set([null]), loop];
    /** Starts an action. */
    export const Button = ({ label, size = 'small', onPress }: Props) => (
      <button className={size} onClick={() => onPress(...LOGGED)}>{label}</button>
    );`,
  'button.css': '.large { font-size: 20px }',
  'Button.stories.tsx': `import { action } from 'previewkit/actions';
    import type { Meta, StoryObj } from 'previewkit/react';
    import { Button } from './Button';
    export default { title: 'Shop/Button', component: Button, args: { onPress: action('pressed') } } satisfies Meta;
    /** The usual one. */
    export const Plain: StoryObj = { args: { label: 'Buy' }, parameters: { notes: 'A note' } };
    export const Beta: StoryObj = { args: { label: 'Try' }, tags: ['beta'] };`,
};
