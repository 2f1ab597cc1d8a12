// @vitest-environment node
import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { addActionArgs } from '../../../addons/actions/preview/add-action-args.ts';
import { computeProps } from '../../../frameworks/svelte/node/docgen/compute-props.ts';
import { createReader } from '../../../frameworks/svelte/node/docgen/create-reader.ts';
import { addControls } from '../../../stories/prop-types/add-controls.ts';
import { toArgTypes } from '../../../stories/prop-types/extract-arg-types.ts';
import { OLDER_TYPESCRIPT } from '../docgen/create-service.ts';
import { writeFiles } from '../workbench/write-files.ts';

function createProject(files, typescript?: string) {
  const root = writeFiles(files);
  mkdirSync(`${root}/node_modules`);
  symlinkSync(realpathSync('node_modules/svelte'), `${root}/node_modules/svelte`, 'junction');
  if (typescript) symlinkSync(typescript, `${root}/node_modules/typescript`, 'junction');
  const warnings = [];
  const host = {
    cacheDir: `${root}/cache`,
    warn: (text) => warnings.includes(text) || warnings.push(text),
    watch() {},
  };
  const thread = { run: async (batch) => JSON.parse(JSON.stringify(await computeProps(batch))) };
  const reader = createReader({ root, viteRoot: root }, host, thread);
  const read = async (name, effort = 'whole') =>
    (await reader.read({ file: `${root}/${name}.svelte`, name: 'default', members: [] }, effort))
      .docgen;
  return { root, read, warnings };
}

const readAlone = (code) => createProject({ 'A.svelte': code }).read('A');

/** A line for each row: its category, name, control, default and description. */
const summarise = (docgen) =>
  Object.values(addControls(toArgTypes(docgen), {})).map(
    ({ name, type, control, options, table, description }) =>
      [
        `${table.category}/${name}${type.required ? '*' : ''}`,
        options?.join('|') ?? (!control?.disable && control?.type),
        table.defaultValue && `= ${table.defaultValue.summary}`,
        description && `(${description})`,
      ]
        .filter(Boolean)
        .join(' '),
  );

const RUNES = `<!--
  @component
  A **button**.

      indented code
-->
<script lang="ts" module>
  export type Size =
    | 'small' // the usual
    | 'large';
  const STEP = 4;
</script>
<script lang="ts">
  import type { Snippet } from 'svelte';
  interface Base { id?: string }
  interface Props extends Base {
    /** Its text. */
    label: string;
    size?: Size;
    step?: number;
    open?: boolean;
    'aria-label'?: string;
    icon: Snippet<[number]>;
    onclose?(reason: string): void;
    format?: (value: number) => string;
    online?: boolean;
  }
  let { label, size = 'small', step = STEP, open = $bindable(false), ...rest }: Props = $props();
</script>
<style lang="scss">a { &-b { color: $red; } } // Sass</style>`;

const RUNES_ROWS = [
  'properties/label* text (Its text.)',
  'properties/size small|large = "small"',
  'properties/step number = 4',
  'properties/open boolean = false',
  'properties/aria-label text',
  'slots/icon*',
  'events/onclose',
  'properties/format',
  'properties/online boolean',
  'properties/id text',
];

const JSDOC = `<script>
  /**
   * @typedef {Object} Props
   * @property {boolean} [primary] - Whether it stands out.
   * @property {'small' | 'large'} [size=small] How large.
   * @property {string} label
   * @property {() => void} [onclick]
   */

  /** @type {Props} */
  const { primary = false, size = 'small', label, ...rest } = $props();
</script>`;

const JSDOC_ROWS = [
  'properties/primary boolean = false (Whether it stands out.)',
  'properties/size small|large = "small" (How large.)',
  'properties/label* text',
  'events/onclick',
];

const LEGACY = `<script lang="ts">
  import { createEventDispatcher } from 'svelte';
  /** The heading. */
  export let title: string;
  export let tone: 'calm' | 'loud' = 'calm', count = 0;
  let className = '';
  export { className as class };
  export const version = 1;
  export function focus() {}
  const send = createEventDispatcher<{ /** It has closed. */ close: string }>();
</script>
<button on:click={() => send('open')} on:focus><slot /><slot name="footer" {count} /></button>`;

const LEGACY_ROWS = [
  'properties/title* text (The heading.)',
  'properties/tone calm|loud = "calm"',
  'properties/count number = 0',
  'properties/class text = ""',
  'events/close (It has closed.)',
  'events/open',
  'events/focus',
  'slots/default',
  'slots/footer (`count`)',
];

describe('without TypeScript', () => {
  test('reads the props of runes, and the comment of the component', async () => {
    const docgen = await readAlone(`\uFEFF${RUNES.replaceAll('\n', '\r\n')}`);
    expect(summarise(docgen)).toEqual(RUNES_ROWS);
    expect(docgen.description).toBe('A **button**.\n\n    indented code');
  });

  test('reads types from comments', async () => {
    expect(summarise(await readAlone(JSDOC))).toEqual(JSDOC_ROWS);
    const inline =
      '<script>/** @type {{ size?: 1 | 2, name: string }} */ let { size } = $props();</script>';
    expect(summarise(await readAlone(inline))).toEqual([
      'properties/size 1|2',
      'properties/name* text',
    ]);
    const exported = `<script>/**\n * How large.\n * @type {'s' | 'l'}\n */\nexport let size = 's';</script>`;
    expect(summarise(await readAlone(exported))).toEqual([
      'properties/size s|l = "s" (How large.)',
    ]);
  });

  test('tells untyped props by their defaults and their use', async () => {
    const code = `<script>let { /** How many. */ count = 1, children, onpick } = $props();</script>{@render children?.()}`;
    expect(summarise(await readAlone(code))).toEqual([
      'properties/count number = 1 (How many.)',
      'slots/children',
      'events/onpick',
    ]);
  });

  test('reads the props, events and slots of a component without runes', async () => {
    expect(summarise(await readAlone(LEGACY))).toEqual(LEGACY_ROWS);
  });

  test('a type that refers to itself ends', async () => {
    const code =
      '<script lang="ts">type A = B & { a: string }; type B = A; let { a }: A = $props();</script>';
    expect(summarise(await readAlone(code))).toEqual(['properties/a* text']);
  });

  test('names a file that does not parse, once', async () => {
    const { read, warnings } = createProject({ 'A.svelte': '<p>{#if}</p>' });
    expect([await read('A'), await read('A')]).toEqual([undefined, undefined]);
    expect(warnings).toEqual([
      expect.stringContaining('the props in ./A.svelte could not be read'),
    ]);
  });

  test('declared events become actions where a story asks for that', async () => {
    const argTypes = {
      ...toArgTypes(await readAlone(LEGACY)),
      ...toArgTypes(await readAlone(RUNES)),
    };
    const list = (events) =>
      Object.keys(addActionArgs({ argTypes, parameters: { actions: { events } } }));
    expect(list(undefined)).toEqual([]);
    expect(list(true)).toEqual(['event_close', 'event_open', 'event_focus', 'onclose']);
    expect(list(['close'])).toEqual(['event_close']);
  });
});

describe.each([
  ['5', OLDER_TYPESCRIPT],
  ['7', realpathSync('node_modules/typescript')],
])('with TypeScript %s', (_, typescript) => {
  const compilerOptions = {
    lib: ['es2020', 'dom'],
    types: [],
    module: 'esnext',
    moduleResolution: 'bundler',
    paths: { '$lib/*': ['./lib/*'] },
  };
  const files = {
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': JSON.stringify({ compilerOptions, include: ['**/*.ts', '**/*.svelte'] }),
    'Runes.svelte': RUNES,
    'Commented.svelte': JSDOC,
    'Legacy.svelte': LEGACY,
    'lib/tone.ts':
      "export interface Toned {\n/** How loud. */\ntone: Maybe<'loud' | 'calm'> }\ntype Maybe<T> = T | undefined;",
    'Imported.svelte.ts': 'export const state = 1;',
    'Imported.svelte': `<script lang="ts">
      import type { HTMLButtonAttributes } from 'svelte/elements';
      import type { Toned } from '$lib/tone';
      import type { Size } from './Runes.svelte';
      let { disabled, children, ...rest }: HTMLButtonAttributes & Toned & { size: Size } = $props();
    </script>`,
    'Generic.svelte': `<script lang="ts" generics="Key extends 'a' | 'b', Item">
      let { key }: { key: Key; items?: Item[] } = $props();
    </script>`,
  };

  test('agrees with the syntax, and adds what other files say', async () => {
    const { root, read, warnings } = createProject(files, typescript);
    const names = ['Runes', 'Commented', 'Legacy', 'Generic', 'Imported'];
    const [runes, commented, legacy, generic, imported] = await Promise.all(
      names.map((name) => read(name)),
    );
    expect(warnings).toEqual([]);
    for (const { rows } of [runes, commented, legacy]) expect(rows[0].tsType).toBeDefined();
    expect(summarise(runes)).toEqual(RUNES_ROWS);
    expect(summarise(commented)).toEqual(JSDOC_ROWS);
    expect(summarise(legacy)).toEqual(LEGACY_ROWS);
    expect(summarise(generic)).toEqual(['properties/key* a|b', 'properties/items object']);
    expect(summarise(imported).sort()).toEqual([
      'properties/disabled boolean',
      'properties/size* small|large',
      'properties/tone* loud|calm (How loud.)',
      'slots/children',
    ]);

    writeFileSync(`${root}/Runes.svelte`, RUNES.replace("'large'", "'huge'"));
    expect(summarise(await read('Imported'))).toContain('properties/size* small|huge');
  });
});
