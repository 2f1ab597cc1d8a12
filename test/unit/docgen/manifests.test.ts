// @vitest-environment node
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createManifests } from '../../../features/manifests/create-manifests.ts';
import { findManifests } from '../../../features/manifests/manifests-plugin.ts';
import { formatComponent } from '../../../features/mcp/format-manifests.ts';
import { Indexer } from '../../../server/indexer/indexer.ts';
import { toStorySources } from '../../../server/project/story-sources.ts';
import { writeFiles } from '../workbench/write-files.ts';
import { createService } from './create-service.ts';

const FILES = {
  'package.json': '{ "name": "@acme/ui" }',
  'button.tsx': `type Size = 's' | 'm';
    /**
     * Starts an action.
     * @summary A button
     */
    export default function Button({ size = 's' }: { /** How large. */ size?: Size }) { return <b />; }
    export const Icon = (props: { glyph: string }) => <i />;`,
  'Button.stories.tsx': `import { fn } from 'storybook/test';
    import Button, { Icon } from './button';
    export default { component: Button, subcomponents: { Icon } };
    /** The usual one. */
    export const Plain = { args: { size: 'm', onClick: fn() } };
    export const Secret = { tags: ['!manifest'] };`,
};
const blocks = `import { Meta } from '@storybook/addon-docs/blocks';\n`;
const attached = (file, more = '') =>
  `${blocks}import * as stories from './${file}.stories';\n\n<Meta of={stories} ${more}/>\n\nUse it.`;

async function open(more, framework = {}) {
  const root = writeFiles({ ...FILES, ...more });
  const { project, service } = await createService(root);
  const sources = toStorySources(['./*.mdx', './*.stories.tsx'], root);
  const indexer = new Indexer({ ...project, sources, docs: {}, tags: {}, mdxOptions: {} });
  const create = async () => {
    const manifests = await createManifests(
      { ...project, framework },
      await indexer.refresh(),
      service,
    );
    const { components, docs } = JSON.parse(JSON.stringify(manifests));
    return { ...components, docs: docs.docs };
  };
  return { root, indexer, create, ...(await create()) };
}

test.each([
  [{ private: true }, {}, 'import Button from "./button";'],
  [{ private: true, main: 'index.js' }, { 'index.html': '' }, 'import Button from "./button";'],
  [{}, { 'index.html': '' }, 'import Button from "./button";'],
  [{ private: true, exports: './index.ts' }, {}, 'import { Button } from "shop";'],
])('only a library is imported by its name: %o', async (fields, files, line) => {
  const manifest = JSON.stringify({ name: 'shop', ...fields });
  const { components } = await open({ ...files, 'package.json': manifest });
  expect(components.button.import).toContain(line);
});

test('a component has its import, comment, props and stories', async () => {
  const { v, components, root } = await open();
  expect(v).toBe(0);
  expect(components).toMatchObject({
    button: {
      id: 'button',
      name: 'Button',
      path: './Button.stories.tsx',
      description: 'Starts an action.',
      summary: 'A button',
      import: 'import { fn } from "storybook/test";\nimport { Button } from "@acme/ui";',
      reactDocgen: { props: { size: { required: false, description: 'How large.' } } },
      subcomponents: { Icon: { path: './button.tsx', reactDocgen: { props: { glyph: {} } } } },
    },
  });
  expect(components.button.stories).toEqual([
    {
      id: 'button--plain',
      name: 'Plain',
      description: 'The usual one.',
      snippet: 'const Plain = () => <Button size="m" onClick={fn()} />;',
    },
  ]);
  expect(JSON.stringify(components)).not.toContain(root);
  expect(formatComponent(components.button)).toContain(
    "/** How large. @default 's' */\n  size?: 's' | 'm';",
  );
});

test("the meta's comment wins, and `@import` names the import", async () => {
  const { components } = await open({
    'Button.stories.tsx': `import Button from './button';
      /**
       * From the meta.
       * @import import { Button } from '@acme/ui/button';
       */
      const meta = { component: Button };
      export default meta;
      export const A = {};`,
  });
  expect(components.button).toMatchObject({
    description: 'From the meta.',
    import: "import { Button } from '@acme/ui/button';",
  });
});

test('story files with one title make one component', async () => {
  const more = `export default { title: 'Button' }; export const More = () => <hr />;`;
  const { components } = await open({ 'More.stories.tsx': more });
  expect(components.button.stories.map(({ name }) => name)).toEqual(['Plain', 'More']);
});

test('pages go with their component, or else in the docs manifest', async () => {
  const intro = `${blocks}\n<Meta title="Start/Intro" summary="Begin here" />\n\n# Hello`;
  const { components, docs } = await open({
    'Intro.mdx': intro,
    'Hidden.mdx': `${blocks}\n<Meta title="Hidden" tags={['!manifest']} />`,
    'Button.mdx': attached('Button'),
    'Icon.stories.tsx': `import { Icon } from './button';
      export default { component: Icon, tags: ['!manifest'] }; export const A = {};`,
    'Icon.mdx': attached('Icon', `tags={['manifest']}`),
  });
  expect(docs).toEqual({
    'start-intro--docs': {
      id: 'start-intro--docs',
      name: 'Docs',
      path: './Intro.mdx',
      title: 'Start/Intro',
      content: intro,
      summary: 'Begin here',
    },
  });
  expect(components.button.docs['button--docs'].content).toBe(attached('Button'));
  expect(components.icon).toMatchObject({ name: 'Icon', stories: [], docs: { 'icon--docs': {} } });
});

test('a file that cannot be read is an error on its entry alone', async () => {
  const story = (from) =>
    `import { A } from '${from}'; export default { component: A }; export const One = {};`;
  const { root, indexer, create } = await open({
    'Lost.stories.tsx': story('./none'),
    'Torn.stories.tsx': story('./torn'),
    'torn.tsx': 'export const A = (;',
    'Never.stories.tsx': 'export default {',
    'Later.stories.tsx': story('./button'),
    'Open.mdx': '<p>',
  });
  writeFileSync(`${root}/Later.stories.tsx`, 'export default {');
  indexer.invalidate(`${root}/Later.stories.tsx`, 'change');
  const { components, docs } = await create();
  const errors = Object.values({ ...components, ...docs }).map((each) => [
    each.path,
    each.error?.message,
  ]);
  expect(Object.fromEntries(errors)).toEqual({
    './Button.stories.tsx': undefined,
    './Lost.stories.tsx': 'A is imported from "./none", which is no script.',
    './Torn.stories.tsx': expect.stringContaining('./torn.tsx: Syntax error at line 1'),
    './Never.stories.tsx': expect.stringContaining('Syntax error at line 1'),
    './Later.stories.tsx': expect.stringContaining('Syntax error at line 1'),
    './Open.mdx': expect.stringContaining('closing tag'),
  });
  expect(components.torn.stories[0].snippet).toBe('const One = () => <A />;');
});

test.each([
  [{}, 1],
  [{ componentsManifest: false }, 0],
  [{ experimentalComponentsManifest: false }, 0],
  [{ componentsManifest: true, experimentalComponentsManifest: false }, 1],
])('the features %o give %i source of manifests', (features, count) => {
  expect([findManifests({ features }) ?? []].flat()).toHaveLength(count);
});
