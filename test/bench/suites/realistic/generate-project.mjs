import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { benchDir } from '../../harness/start-tool.mjs';
import manifest from '../../package.json' with { type: 'json' };
import { CONFIG_FILES, writeProject } from '../workbench/generate-project.mjs';
import {
  getName,
  PRICE_STYLES,
  printComponent,
  printPriceStyles,
  SHARED_FILES,
} from './components.mjs';

export const STORIES = ['default', 'disabled', 'long'];

export const listStoryIds = (name) =>
  STORIES.map((story) => `components-${name.toLowerCase()}--${story}`);

const PACKAGES = ['@emotion/react', '@emotion/styled', '@mui/material', 'react', 'react-dom'];
const GIT_SETTINGS = [
  'user.name=Benchmark',
  'user.email=bench@example.com',
  'commit.gpgsign=false',
];

/** The least that a tool on Vite has to do: `?file=` loads a story file, and `show()` renders a story. */
const BARE_PAGE = {
  '.env.test': 'NODE_ENV=development',
  'index.html': '<div id="storybook-root"></div><script type="module" src="/main.jsx"></script>',
  'main.jsx': `import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import preview from './.storybook/preview';

const files = import.meta.glob('./src/**/*.stories.tsx');
const query = new URLSearchParams(location.search);
const name = query.get('file');
const container = document.getElementById('storybook-root');
let root;

window.loaded = files[\`./src/components/\${name}/\${name}.stories.tsx\`]?.().then((file) => {
  window.show = (story) => {
    const { component: Component, args } = file.default;
    const Story = () => <Component {...args} {...file[story[0].toUpperCase() + story.slice(1)].args} />;
    root?.unmount();
    root = createRoot(container);
    flushSync(() => root.render(preview.decorators[0](Story)));
    return container.querySelector('h2').innerText;
  };
  if (query.has('story')) window.show(query.get('story'));
});`,
};

/**
 * Writes a git repository with one commit, which both tools run unchanged. Returns:
 * - `dir`, and `baseDir` with a copy of that commit, for a tool that makes no checkout itself.
 * - `bareDir`, a copy with a page for Vite alone.
 * - `edit(padding)`, which changes a stylesheet in `dir`.
 * - `reached`, the ids of the stories that this changes, which are a twentieth of them.
 * - `names` and `reachedNames`, of all the components and of those that it changes.
 *
 * With `extendsProps`, each component also takes props from a type of MUI's.
 */
export function generateProject(componentCount, { extendsProps = false } = {}) {
  const dependencies = Object.fromEntries(
    PACKAGES.map((name) => [name, manifest.devDependencies[name]]),
  );
  const files = {
    ...SHARED_FILES,
    '.gitignore': 'node_modules\n',
    'package.json': JSON.stringify({
      name: 'realistic',
      private: true,
      type: 'module',
      dependencies,
    }),
    ...CONFIG_FILES,
  };
  const names = Array.from({ length: componentCount }, (_, index) => getName(index));
  const reachedNames = names.filter((_, index) => index % 20 === 0);
  for (const [index, name] of names.entries()) {
    const hasPrice = reachedNames.includes(name);
    for (const [file, text] of Object.entries(printComponent(index, { hasPrice, extendsProps })))
      files[`src/components/${name}/${file}`] = text;
  }
  const reached = reachedNames.flatMap(listStoryIds);
  const dir = join(
    benchDir,
    '.cache',
    `${extendsProps ? 'extending' : 'realistic'}-${componentCount}`,
  );
  const baseDir = `${dir}-base`;
  for (const each of [dir, baseDir]) writeProject(each, files);
  const bareDir = `${dir}-bare`;
  writeProject(bareDir, { ...files, ...BARE_PAGE });
  const settings = GIT_SETTINGS.flatMap((setting) => ['-c', setting]);
  const git = (...args) => execFileSync('git', [...settings, ...args], { cwd: dir, stdio: 'pipe' });
  git('init', '--initial-branch', 'main');
  git('add', '--all');
  git('commit', '--message', 'Add the components');
  const edit = (padding) => writeFileSync(join(dir, PRICE_STYLES), printPriceStyles(padding));
  return { dir, baseDir, bareDir, edit, reached, names, reachedNames };
}
