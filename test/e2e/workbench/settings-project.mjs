/** A project that uses the settings of the sidebar, the Code panel and docs pages. */

export const printMain = (refs) => `export default {
  framework: '@storybook/react-vite',
  stories: ['../src/*.stories.jsx'],
  refs: ${JSON.stringify(refs)},
  features: { interactions: false, vision: true, changeDetection: true },
  experimental_manifests: (manifests, { manifestEntries }) => ({
    ...manifests,
    ids: manifestEntries.map(({ id }) => id),
  }),
};`;

export const SETTINGS_PROJECT = {
  '.storybook/preview.jsx': `import { Title } from '@storybook/addon-docs/blocks';
export default {
  parameters: {
    docs: {
      codePanel: true,
      components: { Title: (props) => <header data-own-title><Title {...props} /></header> },
    },
  },
};`,
  '.storybook/manager.jsx': `import React from 'react';
import { addons } from 'storybook/manager-api';
addons.setConfig({
  sidebar: {
    collapsedRoots: ['old-parts'],
    renderLabel: ({ name, type }) => {
      if (name === 'Written') throw new Error('No label');
      return type === 'component' ? <em>{name} kit</em> : name;
    },
  },
});`,
  'src/button.stories.jsx': `import { action } from 'storybook/actions';
const Button = ({ label }) => (
  <button onClick={() => action('pressed')(label)} style={{ background: '#f00', border: 0, padding: 30 }}>{label}</button>
);
Button.displayName = 'Button';
export default { title: 'Forms/Button', component: Button, tags: ['autodocs'], parameters: { docs: { title: 'Knopf', lang: 'de' } } };
export const Plain = { args: { label: 'Save' } };
export const Written = { render: () => { const label = 'As written'; return <Button label={label} />; } };
export const Without = { args: { label: 'No code' }, parameters: { docs: { codePanel: false } } };`,
  'src/old.stories.jsx': `export default { title: 'Old Parts/Dial', parameters: { jsx: { sortProps: false } } };
export const Round = () => <p>Round dial</p>;`,
};
