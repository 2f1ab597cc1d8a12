import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { benchDir } from '../../harness/start-tool.mjs';

export const STORIES_PER_FILE = 10;

export const getStoryId = (file, story) =>
  `group-${Math.floor(file / 10)}-card-${file}--variant-${story}`;
export const getLabel = (file, story) => `Card ${file}, variant ${story}`;

const component = (file) => `import { useState } from 'react';

export interface Card${file}Props {
  /** The heading. */
  label: string;
  rows?: number;
}

export function Card${file}({ label, rows = 3 }: Card${file}Props) {
  const [open, setOpen] = useState(true);
  return (
    <section>
      <h2>{label}</h2>
      <button type="button" onClick={() => setOpen(!open)}>Toggle</button>
      {open && <ul>{Array.from({ length: rows }, (_, row) => <li key={row}>Row {row}</li>)}</ul>}
    </section>
  );
}
`;

const stories = (file) => `import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card${file} } from './Card${file}';

const meta = { component: Card${file}, tags: ['autodocs'] } satisfies Meta<typeof Card${file}>;
export default meta;
${Array.from(
  { length: STORIES_PER_FILE },
  (_, story) =>
    `export const Variant${story}: StoryObj<typeof meta> = { args: { label: '${getLabel(file, story)}', rows: ${story} } };`,
).join('\n')}
`;

/** Ladle takes only stories that are functions, under a title that is written out. */
const functionStories = (file) => `import type { StoryFn } from '@storybook/react-vite';
import { Card${file}, type Card${file}Props } from './Card${file}';

export default { title: 'Group ${Math.floor(file / 10)}/Card ${file}' };
${Array.from(
  { length: STORIES_PER_FILE },
  (
    _,
    story,
  ) => `export const Variant${story}: StoryFn<Card${file}Props> = (args) => <Card${file} {...args} />;
Variant${story}.args = { label: '${getLabel(file, story)}', rows: ${story} };`,
).join('\n')}
`;

const VITEST_CONFIG = `import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';

const provider = playwright({ launchOptions: { executablePath: process.env.CHROME_BIN } });
const browser = { enabled: true, headless: true, provider, instances: [{ browser: 'chromium' }] };
// The packages are installed above this project.
const server = { fs: { allow: ['../..'] } };
export default { plugins: [storybookTest({ configDir: '.storybook' })], server, test: { browser } };`;

/** What both tools need in every generated project. */
export const CONFIG_FILES = {
  '.storybook/main.js': `export default {
  stories: ['../src/**/*.stories.tsx'],
  framework: '@storybook/react-vite',
  addons: ['@storybook/addon-docs'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};`,
  'vitest.config.js': VITEST_CONFIG,
  'vite.config.js':
    "import react from '@vitejs/plugin-react';\nexport default { plugins: [react()] };",
};

/** The least that a tool on Vite has to do: a page that can load each story file, and shows one story. */
const BARE_PAGE = {
  'index.html': '<div id="storybook-root"></div><script type="module" src="/main.jsx"></script>',
  'main.jsx': `import { createRoot } from 'react-dom/client';

const files = import.meta.glob('./src/**/*.stories.tsx');
Object.values(files)[0]().then(({ Variant0 }) =>
  createRoot(document.getElementById('storybook-root')).render(<Variant0 {...Variant0.args} />),
);`,
};

export const FIRST_COMPONENT = 'src/Group-0/Card0.tsx';

/** Writes one project that both tools run unchanged: a component and ten stories to a file. */
export function generateProject(storyCount, { forLadle = false } = {}) {
  const dir = join(benchDir, '.cache', `${forLadle ? 'ladle' : 'stories'}-${storyCount}`);
  const files = {
    'package.json': '{ "name": "generated", "private": true, "type": "module" }',
    ...CONFIG_FILES,
    '.storybook/preview.js': 'export default {};',
  };
  if (forLadle) {
    // Ladle brings a React plugin of its own, for its own version of Vite.
    files['vite.config.js'] = "export default { server: { fs: { allow: ['../..'] } } };";
    Object.assign(files, BARE_PAGE);
  }
  for (let file = 0; file < storyCount / STORIES_PER_FILE; file++) {
    const base = `src/Group-${Math.floor(file / 10)}/Card-${file}`;
    files[`${base}.stories.tsx`] = (forLadle ? functionStories : stories)(file);
    files[`${dirname(base)}/Card${file}.tsx`] = component(file);
  }
  writeProject(dir, files);
  return dir;
}

/** Replaces a folder with these files. Its packages are installed above it. */
export function writeProject(dir, files) {
  rmSync(dir, { recursive: true, force: true });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
  mkdirSync(join(dir, 'node_modules'));
}

/** Removes what either tool keeps between runs. */
export function clearCaches(dir) {
  for (const name of ['.cache', '.vite'])
    rmSync(join(dir, 'node_modules', name), { recursive: true, force: true });
}
