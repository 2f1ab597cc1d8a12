/** A small app whose files are made from a state, so that a test can edit any part of it. */

export const FIRST_STATE = {
  alt: true,
  isPale: false,
  label: 'Save',
  fault: 'none',
  exportName: 'Plain',
  title: 'Card',
  theme: 'light',
  heading: 'Guide',
  unit: 'kg',
};

export const FAULTS = {
  none: {},
  render: { body: "if (text) throw new Error('planted in the render');" },
  effect: { body: "useEffect(() => void Promise.reject(new Error('planted in an effect')), []);" },
  module: { top: "throw new Error('planted at the top');" },
  syntax: { top: 'const = 1;' },
};

export const toFiles = ({
  alt,
  isPale,
  label,
  fault,
  exportName,
  title,
  theme,
  heading,
  unit,
}) => ({
  '.storybook/main.js':
    "export default { stories: ['../src/*.stories.jsx', '../src/*.mdx'], features: { a11y: true } };",
  '.storybook/preview.jsx': `import { Theme } from '../src/theme';
    export const decorators = [(Story) => <Theme name="${theme}"><Story /></Theme>];`,
  'src/theme.jsx': `import { createContext, useContext } from 'react';
    import { Logo } from './logo';
    const Name = createContext('no theme');
    export const Theme = ({ name, children }) => <Name value={name}><Logo />{children}</Name>;
    export const ThemeName = () => <p>{useContext(Name)}</p>;`,
  'src/logo.jsx': `export const Logo = () => <img src="data:," ${alt ? 'alt=""' : ''} width="9" height="9" />;`,
  'src/card.css': `.card { color: ${isPale ? '#eee' : '#000'}; background: #fff }`,
  'src/unit.js': `export const unit = '${unit}';`,
  // With an export that is no component, Fast Refresh hands its update on.
  'src/button.jsx': `export const styles = { label: '${label}' };
    export const Button = (props) => <button {...props}>{styles.label}</button>;`,
  'src/card.jsx': `import { useEffect, useState } from 'react';
    import { Button } from './button';
    import { unit } from './unit';
    import './card.css';
    ${FAULTS[fault].top ?? ''}
    export function Card({ text }) {
      const [count, setCount] = useState(0);
      ${FAULTS[fault].body ?? ''}
      return <div className="card"><p>{text} {count} {unit}</p><Button onClick={() => setCount(count + 1)} /></div>;
    }`,
  'src/card.stories.jsx': `import { expect } from 'storybook/test';
    import { Card } from './card';
    export default { title: '${title}', component: Card, args: { text: 'Weight' } };
    export const ${exportName} = {};
    export const Played = {
      async play({ canvas, userEvent }) {
        await userEvent.click(canvas.getByRole('button'));
        await expect(canvas.getByRole('button').textContent).toBe('Save');
      },
    };`,
  'src/other.stories.jsx': `import { ThemeName } from './theme';
    export default { title: 'Other' };
    export const Themed = () => <ThemeName />;`,
  'src/guide.mdx': `import { Canvas, Meta } from '@storybook/addon-docs/blocks';
import * as Stories from './card.stories';

<Meta title="Guide" />

# ${heading}

<Canvas of={Stories.Played} />
`,
});

/** Returns the function that changes the state, and saves the files that this changes. */
export function createEditor(project) {
  let state = FIRST_STATE;
  return (changes) => {
    const before = toFiles(state);
    state = { ...state, ...changes };
    const changed = Object.entries(toFiles(state)).filter(([name, text]) => text !== before[name]);
    project.write(Object.fromEntries(changed));
    return state;
  };
}
