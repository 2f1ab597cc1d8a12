// @vitest-environment node
import { join } from 'node:path';
import { traverseFast } from '@babel/types';
import fc from 'fast-check';
import { compile, preprocess } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { parseWithBabel } from '../../../server/source/parse-with-babel.ts';
import { runs } from '../../support/runs.ts';
import { CSF, edit } from './edit.mjs';

const PIECES = [
  ...['</script>', '<script>', '</SCRIPT >', '<style>', '</style>', '<!--', '-->', '<b>', '/>'],
  ...['"', "'", '`', '\\', '{', '}', '${', '{@html a}', '&amp;', '*/', '//', '$&', '\u2028', 'a'],
];
const markup = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 6 });

/** Saves a text in each place that a story's text can reach, and each time with a mark of its own. */
const saveEverywhere = (code: string, path: string, text: string) =>
  edit(code, {
    path,
    from: { a: 1 },
    to: { a: `value ${text}`, [`key ${text}`]: 1 },
    name: path.includes('shared') ? undefined : `Name ${text.replaceAll('\u2028', '')}.`,
    play: {
      code: `async ({ canvas }) => {\n  canvas.getByText(${JSON.stringify(`query ${text}`)});\n}`,
      spies: [`spy ${text}`],
    },
  });

/** The strings in a module, and the kinds of all its nodes. */
function read(code: string) {
  const found = { strings: [], shape: [] };
  traverseFast(parseWithBabel('a.jsx', code, 'babel'), (node) => {
    found.shape.push(node.type);
    if (node.type === 'StringLiteral') found.strings.push(node.value);
  });
  return found;
}

/** As Svelte's plugin does. A preprocessor is given whatever looks like a block, even in a string. */
async function compileSvelte(code: string) {
  const prepared = await preprocess(code, {
    script: ({ content, attributes }) => ({ code: attributes.module ? content : '' }),
    style: () => ({ code: '' }),
  });
  return compile(prepared.code, { generate: 'server' }).js.code;
}

const svelte = (tag: string) => `<script module>
  import { defineMeta } from '@storybook/addon-svelte-csf';
  const args = { a: 1 };
  const { Story } = defineMeta({ title: 'T' });
</script>

${tag}
`;

test.each([
  ['a.stories.jsx', `${CSF}export const A = { args: { a: 1 } };\n`],
  ['a.stories.svelte', svelte('<Story name="A" args={{ a: 1 }} />')],
  ['shared.stories.svelte', svelte('<Story name="A" {args} />')],
])('markup in a value, a key, a name, a query or a spy stays text in %s', async (name, code) => {
  const save = async (text: string) => {
    const saved = await saveEverywhere(code, join(process.cwd(), name), text);
    return read(name.endsWith('.svelte') ? await compileSvelte(saved) : saved);
  };
  const plain = await save('<>');
  const check = async (text: string) => {
    const { strings, shape } = await save(text);
    expect(shape).toEqual(plain.shape);
    for (const mark of ['value', 'key', 'query', 'spy'])
      expect(strings).toContain(`${mark} ${text}`);
    if (!name.includes('shared'))
      expect(strings).toContain(`Name ${text.replaceAll('\u2028', '')}.`);
  };
  const examples: [string][] = [['<style>a</style>'], ['<script>a</script>'], ['<!--']];
  await fc.assert(fc.asyncProperty(markup, check), { seed: 1, numRuns: runs(12), examples });
});
