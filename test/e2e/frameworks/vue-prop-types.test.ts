import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve as resolvePath } from 'node:path';
import * as vite from 'vite';
import { describe, expect, test } from 'vitest';
import { computeMeta } from '../../../frameworks/vue/node/docgen/compute-meta.ts';
import { createReader } from '../../../frameworks/vue/node/docgen/create-reader.ts';
import { DocgenService } from '../../../server/docgen/docgen-service.ts';
import { findComponentSource } from '../../../server/docgen/find-component-source.ts';
import { createResolver } from '../../../server/source/create-resolver.ts';
import { addControls } from '../../../stories/prop-types/add-controls.ts';
import { toArgTypes } from '../../../stories/prop-types/extract-arg-types.ts';
import { OLDER_TYPESCRIPT } from '../../unit/docgen/create-service.ts';
import { writeFiles } from '../../unit/workbench/write-files.ts';

const STORY = `import Shown from './Shown.vue'; export default { component: Shown };`;
const installed = (name) => resolvePath('node_modules', name);

/** Vue, and vue-component-meta beside this TypeScript. It is a copy, so that it finds that one. */
function install(root, typescript) {
  const link = (from, name) => symlinkSync(from, `${root}/node_modules/${name}`, 'junction');
  mkdirSync(`${root}/node_modules`);
  link(installed('vue'), 'vue');
  if (!typescript) return;
  link(typescript, 'typescript');
  for (const name of ['@vue', '@volar', 'path-browserify', 'vscode-uri'])
    link(installed(name), name);
  cpSync(installed('vue-component-meta'), `${root}/node_modules/vue-component-meta`, {
    recursive: true,
  });
}

async function openProject(files, typescript?: string, options = {}) {
  const root = writeFiles({ 'a.stories.ts': STORY, 'package.json': '{}', ...files });
  install(root, typescript);
  const config = await vite.resolveConfig({ root, configFile: false }, 'serve');
  const resolve = createResolver({}, config, findComponentSource);
  const warnings = [];
  const batches = [];
  const host = {
    cacheDir: `${root}/.cache`,
    resolve,
    warn: (text) => warnings.includes(text) || warnings.push(text),
    watch() {},
  };
  const thread = {
    run: async (batch) =>
      batches.push(batch) && JSON.parse(JSON.stringify(await computeMeta(batch))),
  };
  const clues = { vite, root, viteRoot: root, main: { framework: { options } } };
  const service = new DocgenService(vite, resolve, await createReader(clues, host, thread));
  const readDocgen = async () => (await service.readStoryFile(`${root}/a.stories.ts`)).component;
  /** Each row as `category control options = default: description`, with `!` if it is required. */
  const read = async () =>
    Object.fromEntries(
      Object.entries(addControls(toArgTypes(await readDocgen()), {})).map(([name, row]) => {
        const { table, control, options, description, type } = row;
        const parts = [
          table.category + (type.required ? '!' : ''),
          !control?.disable && control?.type,
          options?.map(String).join('|'),
          table.defaultValue && `= ${table.defaultValue.summary.replaceAll('"', "'")}`,
        ];
        return [name, [parts.filter(Boolean).join(' '), description].filter(Boolean).join(': ')];
      }),
    );
  return { root, read, readDocgen, warnings, batches };
}

const SETUP = {
  'types.ts': `export type Size = 'small' | 'large';
    export interface Base { /** Turns it off. */ disabled?: boolean; hidden?: string }`,
  'Shown.vue': `<script setup lang="ts">
    import type { Base, Size } from './types';
    /** Takes some text. */
    defineOptions({ name: 'Shown' });
    withDefaults(defineProps<Omit<Base, 'hidden'> & {
      /** What it asks for. */
      label: string;
      size?: Size;
      level?: 1 | 2;
      tags?: string[];
      format?: (text: string) => string;
    }>(), { size: 'small', tags: () => ['new'] });
    defineEmits<{
      /** It was sent. */
      (event: 'send', text: string): void;
      (event: 'row-click' | 'close'): void;
    }>();
    /** The text. */
    const model = defineModel<string>({ default: '' });
    </script>
    <template>
      <!-- @slot Above the input. -->
      <header><slot name="header" :size="size" /></header>
      <slot />
    </template>`,
};

const SETUP_ROWS = {
  disabled: 'props boolean: Turns it off.',
  label: 'props! text: What it asks for.',
  size: `props radio small|large = 'small'`,
  level: 'props radio 1|2',
  tags: `props object = ['new']`,
  format: 'props',
  modelValue: `props text = '': The text.`,
  send: 'events: It was sent.',
  'row-click': 'events',
  close: 'events',
  'update:modelValue': 'events',
  header: 'slots text: Above the input.',
  default: 'slots text',
};

const OPTIONS = {
  'shared.js': `export const sizes = { size: { type: String, validator: (v) => ['s', 'm'].includes(v) } };
    export default { props: { id: [String, Number] }, emits: ['focus'] };`,
  'Shown.vue': `<script>
    import base, { sizes } from './shared.js';
    export default {
      mixins: [base],
      props: {
        /**
         * How it looks.
         * @values solid, ghost
         */
        kind: { type: String, required: true },
        items: { type: Array, default() { return []; } },
        ...sizes,
      },
      emits: { /** It closed. */ close: null },
    };
    </script>
    <template><b @click="$emit('pick')" /></template>`,
};

const OPTIONS_ROWS = {
  kind: 'props! radio solid|ghost: How it looks.',
  items: 'props object = []',
  size: 'props radio s|m',
  id: 'props text',
  close: 'events: It closed.',
  focus: 'events',
  pick: 'events',
};

describe.each([
  ['the syntax alone', undefined],
  ['vue-component-meta', OLDER_TYPESCRIPT],
])('with %s', (_name, typescript) => {
  test('<script setup> gives its props, events and slots', async () => {
    const { read, readDocgen } = await openProject(SETUP, typescript);
    expect(await read()).toEqual(SETUP_ROWS);
    const docgen = await readDocgen();
    expect(docgen).toMatchObject({ displayName: 'Shown', description: 'Takes some text.' });
    expect(toArgTypes(docgen)['row-click'].handler).toBe('onRowClick');
  });

  test('options are read through mixins and spreads', async () => {
    expect(await (await openProject(OPTIONS, typescript)).read()).toEqual(OPTIONS_ROWS);
  });
});

test('vue-component-meta computes what the syntax cannot, and only again after an edit', async () => {
  const { root, read, batches, warnings } = await openProject(
    {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "tsconfig.app.json" }] }',
      'tsconfig.app.json': JSON.stringify({
        compilerOptions: { strict: true, module: 'preserve', paths: { '@/*': ['./*'] } },
        include: ['*.ts', '*.vue'],
      }),
      'tones.ts': `export const TONES = ['calm', 'loud'] as const; export enum Level { Low, High }`,
      'Shown.vue': `<script setup lang="ts">
        import type { Level, TONES } from '@/tones';
        defineProps<{ tone?: (typeof TONES)[number]; level?: Level }>();
        defineExpose({ clear() {} });
        </script>`,
    },
    OLDER_TYPESCRIPT,
  );
  const rows = {
    tone: 'props radio calm|loud',
    level: 'props radio 0|1',
    clear: 'exposed',
  };
  expect([await read(), await read(), batches.length]).toEqual([rows, rows, 1]);
  writeFileSync(
    `${root}/tones.ts`,
    `export const TONES = ['shy', 'bold'] as const; export enum Level { Low }`,
  );
  expect((await read()).tone).toBe('props radio shy|bold');
  expect(warnings).toEqual([]);
});

test('a component in a script is read, also as a member', async () => {
  const files = {
    'a.stories.ts': `import { Menu } from './menu'; export default { component: Menu.Item };`,
    'menu.ts': `import { defineComponent, type PropType } from 'vue';
      type Kind = 'link' | 'action';
      const Item = defineComponent({ props: { kind: String as PropType<Kind> }, emits: ['pick'] });
      export const Menu = { Item };`,
  };
  expect(await (await openProject(files)).read()).toEqual({ kind: 'props text', pick: 'events' });
  expect((await (await openProject(files, OLDER_TYPESCRIPT)).read()).kind).toBe(
    'props radio link|action',
  );
});

test('the syntax follows an edit to a file of types', async () => {
  const { root, read } = await openProject(SETUP);
  await read();
  writeFileSync(`${root}/types.ts`, SETUP['types.ts'].replace('large', 'enormous'));
  expect((await read()).size).toContain('small|enormous');
});

test.each([
  [undefined, 'npm install --save-dev vue-component-meta typescript@6'],
  [installed('typescript'), 'needs TypeScript 6 or earlier, and this project has 7.'],
])('a notice says why no types are computed', async (typescript, words) => {
  const { warnings, read } = await openProject(SETUP, typescript);
  expect(warnings).toEqual([expect.stringContaining(words)]);
  expect(await read()).toEqual(SETUP_ROWS);
});

test('a component that does not parse is reported once, and has no rows', async () => {
  const { read, warnings } = await openProject({ 'Shown.vue': '<template><b></template>' });
  expect([await read(), await read()]).toEqual([{}, {}]);
  expect(warnings.slice(1)).toEqual([
    expect.stringMatching(/Shown.vue could not be read.*end tag/),
  ]);
});
