const react = (range) => ({ react: range, 'react-dom': range });
const storybook = (range, ...more) =>
  Object.fromEntries(['storybook', '@storybook/react-vite', ...more].map((name) => [name, range]));
const ADDONS = ['@storybook/addon-themes', 'storybook-addon-pseudo-states'];

/** The oldest and the newest of each range, and each package manager, in as few installs as cover them. */
export const SETUPS = [
  {
    name: 'Vite 5.0, React 18.0 and Storybook 8.0',
    manager: 'Yarn 1',
    packages: { vite: '~5.0.0', ...react('~18.0.0'), ...storybook('~8.0.0', '@storybook/test') },
    versions: /^React 18\.0\./,
    testPackage: '@storybook/test',
    // It came with Vite 5.4.12.
    hasHostCheck: false,
  },
  {
    name: 'Vite 6, React 19 and Storybook 9',
    manager: 'pnpm',
    packages: {
      vite: '6',
      '@vitejs/plugin-react': '4',
      ...react('19'),
      ...storybook('9', ...ADDONS),
    },
    versions: /^React 19\./,
    testPackage: 'storybook/test',
    addons: ADDONS,
    mocks: true,
    keepsBabel: true,
  },
  {
    name: 'Vite 7, React 18 and no Storybook',
    manager: "Yarn 4 with Plug'n'Play",
    packages: { vite: '7', ...react('18') },
    versions: /^React 18\.3\./,
  },
  {
    name: 'Vite 8, React 19 and Storybook 11',
    manager: 'npm',
    packages: {
      vite: '8',
      '@vitejs/plugin-react': '6',
      ...react('19'),
      ...storybook('11', ...ADDONS),
    },
    versions: /^React 19\./,
    testPackage: 'storybook/test',
    addons: ADDONS,
    mocks: true,
  },
];

const createStories = (testPackage) =>
  testPackage
    ? `import { expect, fn, userEvent, within } from '${testPackage}';
      export default { title: 'Button', component: Button, args: { onClick: fn() } };
      export const Plays = { async play({ args, canvasElement }) {
        await userEvent.click(within(canvasElement).getByRole('button'));
        await expect(args.onClick).toHaveBeenCalledOnce();
      } };`
    : `import { action } from 'previewkit/actions';
      export default { title: 'Button', component: Button, args: { onClick: action('onClick') } };
      export const Plays = { play: ({ canvasElement }) => canvasElement.querySelector('button').click() };`;

export function createFiles({ packages, testPackage, addons }) {
  const files = {
    'tsconfig.json': '{ "compilerOptions": { "jsx": "preserve" } }',
    'src/button.js': `import { version } from 'react';
      export const Button = ({ onClick }) => <button onClick={() => onClick('pressed')}>React {version}</button>;`,
    'src/button.stories.tsx': `import { Button } from './button.js';
      ${createStories(testPackage)}
      export const Plain = { render: () => <Button /> };`,
  };
  if (packages['@vitejs/plugin-react']) {
    files['vite.config.js'] = `import react from '@vitejs/plugin-react';
      export default { plugins: [react()], resolve: { alias: { '~': '/src' } } };`;
  }
  if (!testPackage) return files;
  files['.storybook/main.ts'] = `module.exports = {
    framework: '@storybook/react-vite',
    stories: ['../src/*.stories.tsx'],
    addons: ${JSON.stringify(addons ?? [])},
    previewAnnotations: ${JSON.stringify(addons ? ['./.storybook/themes.ts'] : [])},
  };`;
  if (!addons) return files;
  return {
    ...files,
    '.storybook/themes.ts': `import { withThemeByClassName } from '@storybook/addon-themes';
      export const decorators = [withThemeByClassName({ themes: { day: 'day', night: 'night' }, defaultTheme: 'night' })];`,
    'src/link.css': 'a:hover { color: rgb(1, 2, 3); }',
    'src/addons.stories.tsx': `import './link.css';
      export default { title: 'Addons' };
      export const Hovered = { render: () => <a href="#">link</a>, parameters: { pseudo: { hover: true } } };`,
  };
}
