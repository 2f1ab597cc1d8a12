// @vitest-environment node
import * as vite from 'vite';
import { expect, test } from 'vitest';
import { createManifests } from '../../../features/manifests/create-manifests.ts';
import { formatComponent, formatStory } from '../../../features/mcp/format-manifests.ts';
import { DocgenService } from '../../../server/docgen/docgen-service.ts';
import { Indexer } from '../../../server/indexer/indexer.ts';
import { toStorySources } from '../../../server/project/story-sources.ts';
import { writeFiles } from '../workbench/write-files.ts';
import { createService } from './create-service.ts';

const ROWS = [
  { name: 'label', category: 'props', required: true, type: { name: 'string' } },
  {
    name: 'size',
    category: 'props',
    description: 'How tall\nit is.\n@deprecated Use `scale`.',
    type: { name: "'s' | 'm'" },
    defaultValue: { value: "'m'", computed: false },
  },
  { name: 'update:open', category: 'events', type: { name: '[open: boolean]' } },
  { name: 'onClose', category: 'hidden', argType: { table: { disable: true } } },
  { name: 'label', category: 'slots', description: 'In place of the text.' },
  { name: '--gap', category: 'css custom properties' },
];

const API = `## Props

- \`label\` (\`string\`, required)
- \`size\` (\`'s' | 'm'\`): How tall it is. @deprecated Use \`scale\`. @default 'm'

## Events

- \`update:open\` (\`[open: boolean]\`)

## Slots

- \`label\`: In place of the text.

## CSS custom properties

- \`--gap\``;

const print = ({ component, args, render }) =>
  render ? undefined : `<${component} ${args.map(({ name, code }) => `:${name}="${code}"`)} />`;

/** The one component of a story file, in a framework whose reader finds `ROWS`. */
async function describeFile(stories: string, manifest = { private: true }) {
  const root = writeFiles({
    'package.json': JSON.stringify(manifest),
    'Chip.vue': '<template><i /></template>',
    'chip.js': '',
    'Chip.stories.js': stories,
  });
  const { project, service } = await createService(root);
  const read = async () => ({ docgen: { description: 'Small.', rows: ROWS } });
  const docgen = new DocgenService(vite, service.resolve, { read, readTag: read });
  const sources = toStorySources(['./*.stories.js'], root);
  const indexer = new Indexer({ ...project, sources, docs: {}, tags: {}, mdxOptions: {} });
  const framework = { name: 'vue', snippets: { language: 'vue', load: async () => print } };
  const made = await createManifests({ ...project, framework }, await indexer.refresh(), docgen);
  return JSON.parse(JSON.stringify(made)).components.components.chip;
}

test('an entry has a section for each category, and snippets in the framework’s syntax', async () => {
  const chip = await describeFile(`import Chip from './Chip.vue';
    import { icon, unused, shared } from './chip.js';
    export default { component: Chip, subcomponents: { Chip } };
    export const Plain = { args: { icon } };
    export const Own = { args: { size: 's' }, render: (args) => h(Chip, args) };
    export const Shared = { render: shared };`);
  expect(chip).toMatchObject({ name: 'Chip', description: 'Small.', apiDescription: API });
  expect(Object.keys(chip).filter((key) => /docgen/i.test(key))).toEqual([]);
  expect(chip.argTypes.size.table.category).toBe('props');
  expect(chip.import).toBe(
    'import Chip from "./Chip.vue";\nimport { icon, shared } from "./chip.js";',
  );
  expect(chip.stories.map(({ snippet, language }) => [snippet, language])).toEqual([
    ['<Chip :icon="icon" />', 'vue'],
    ["const args = { size: 's' };\nconst Own = () => h(Chip, args);", undefined],
    ['const Shared = { render: shared };', undefined],
  ]);

  const text = formatComponent(chip);
  expect(text).toContain(`\n\n${API}\n\n## Chip\n`);
  expect(text).toContain('\n### Events\n');
  expect(formatStory(chip.stories[0], 'import a;')).toContain(
    '```tsx\nimport a;\n```\n\n```vue\n<Chip :icon="icon" />\n```',
  );
});

test.each([
  [{ private: true }, 'import "./chip.js";'],
  [{ name: '@acme/ui' }, 'import "@acme/ui";'],
])('a custom element of %j is named by its tag, and imported bare', async (manifest, statement) => {
  const chip = await describeFile(
    `import './chip.js'; import './chip.css';
    export default { component: 'my-chip' }; export const Plain = { args: { size: 1 } };`,
    manifest,
  );
  expect(chip).toMatchObject({ name: 'my-chip', import: statement, apiDescription: API });
  expect(chip.stories[0].snippet).toBe('<my-chip :size="1" />');
});
