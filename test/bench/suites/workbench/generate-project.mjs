import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { benchDir } from '../../harness/start-tool.mjs';

export const STORIES_PER_FILE = 10;

export const getStoryId = (file, story) =>
  `group-${Math.floor(file / 10)}-card-${file}--variant-${story}`;
export const getLabel = (file, story) => `Card ${file}, variant ${story}`;

const component = (file) => `import { useState } from 'react';

export interface Card${file}Props {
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

const meta = { component: Card${file} } satisfies Meta<typeof Card${file}>;
export default meta;
${Array.from(
  { length: STORIES_PER_FILE },
  (_, story) =>
    `export const Variant${story}: StoryObj<typeof meta> = { args: { label: '${getLabel(file, story)}', rows: ${story} } };`,
).join('\n')}
`;

/** Writes one project that both tools run unchanged: a component and ten stories to a file. */
export function generateProject(storyCount) {
  const dir = join(benchDir, '.cache', `stories-${storyCount}`);
  const files = {
    'package.json': '{ "name": "generated", "private": true, "type": "module" }',
    '.storybook/main.js': `export default {
  stories: ['../src/**/*.stories.tsx'],
  framework: '@storybook/react-vite',
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};`,
    '.storybook/preview.js': 'export default {};',
  };
  for (let file = 0; file < storyCount / STORIES_PER_FILE; file++) {
    const base = `src/Group-${Math.floor(file / 10)}/Card-${file}`;
    files[`${base}.stories.tsx`] = stories(file);
    files[`${dirname(base)}/Card${file}.tsx`] = component(file);
  }
  rmSync(dir, { recursive: true, force: true });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
  mkdirSync(join(dir, 'node_modules'));
  return dir;
}

/** Removes what either tool keeps between runs. */
export function clearCaches(dir) {
  for (const name of ['.cache', '.vite'])
    rmSync(join(dir, 'node_modules', name), { recursive: true, force: true });
}
