// @vitest-environment node
import * as vite from 'vite';
import { expect, test } from 'vitest';
import { listWrittenNames } from '../../../server/docgen/list-written-names.ts';
import { readStoryTexts } from '../../../server/mdx/read-story-texts.ts';
import { readModule } from '../../../server/source/source-module.ts';

test('a story file names its components in tags, props and fields', async () => {
  const code = `import type { Meta } from 'previewkit/react';
    import * as Dialog from 'dialog';
    import { Button as Base, Shelf, Star, motion, Props, SIZE, Tag } from './parts';
    const Local = forwardRef(() => null);
    export default { component: Base, args: { size: SIZE } } satisfies Meta<Props>;
    export const A = ({ as: Tag }) => (
      <Dialog.Root><Shelf.Slot icon={Star} /><motion.div /><Local /><Tag /><p /></Dialog.Root>
    );`;
  const names = listWrittenNames(await readModule(vite, '/a.stories.tsx', code));
  const same = ['Dialog.Root', 'Shelf.Slot', 'motion.div', 'Local', 'Star'];
  expect(Object.fromEntries(names)).toEqual({
    ...Object.fromEntries(same.map((name) => [name, name])),
    Button: 'Base',
  });
});

const STATE = '(args) => { const [on] = React.useState(); return <A {...args} on={on} />; }';

test.each([
  ['its own', `export const S = { render: ${STATE} };`, true],
  ['a template', `const T = ${STATE}; export const S = T.bind({});`, true],
  ["the meta's", `export default { render: ${STATE} }; export const S = {};`, true],
  ['a spread', `const B = { render: ${STATE} }; export const S = { ...B };`, true],
  [
    'an extended',
    `const B = meta.story({ render: ${STATE} }); export const S = B.extend({});`,
    true,
  ],
  ['a replaced', `export default { render: ${STATE} }; export const S = { render: other };`, false],
  ['a plain', 'export const S = { render: (args) => <A {...args} /> };', false],
  ['a useArgs', 'export const S = { render: (args) => { useArgs(); return <A />; } };', false],
])('%s render function is shown as written if it has state', async (_, code, hasState) => {
  const { S } = (await readStoryTexts(vite, '/a.stories.tsx', code)).stories;
  expect([!!S.hasState, S.snippet === STATE]).toEqual([hasState, hasState]);
});

test.each([
  ['() => html`\n    <a-b>\n      Go\n    </a-b>\n  `', '<a-b>\n  Go\n</a-b>', 'html'],
  ["() => { return '<p>Hi</p>'; }", '<p>Hi</p>', 'html'],
  ['() => ({ components: { A }, template: \'<A :n="1" />\' })', '<A :n="1" />', 'vue'],
  ["() => ({ setup: () => ({ n }), template: '<A />' })"],
  ['() => html`<a @click=$\u{7b}go}></a>`'],
  ["() => 'Only text'"],
])(
  '%j is shown as markup only if that is all it has',
  async (render, markup = render, language) => {
    const code = `export const S = { render: ${render} };`;
    const { S } = (await readStoryTexts(vite, '/a.stories.js', code)).stories;
    expect([S.snippet, S.snippetLanguage]).toEqual([markup, language]);
  },
);

test("a story shows its meta's render where that takes no args", async () => {
  const code = 'export default { render: () => html`<a-b></a-b>` }; export const S = {};';
  const { S } = (await readStoryTexts(vite, '/a.stories.js', code)).stories;
  expect(S.snippet).toBe('<a-b></a-b>');
});
