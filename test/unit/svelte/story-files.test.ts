import { join } from 'node:path';
import * as vite from 'vite';
import { describe, expect, test } from 'vitest';
import { printSource } from '../../../frameworks/svelte/print-source.ts';
import { readStoryFile } from '../../../server/indexer/read-story-file.ts';
import { readModule } from '../../../server/source/source-module.ts';

const PATH = join(process.cwd(), 'a.stories.svelte');
const { rolldownVersion: _, ...olderVite } = vite;

const withMeta = (markup: string, meta = '{ component: Button }') => `<script module lang="ts">
  import { defineMeta } from '@storybook/addon-svelte-csf';
  import Button from './Button.svelte';
  export const data = { a: 1 };
  /** About it. */
  const { Story } = defineMeta(${meta});
</script>
${markup}`;

const withFactory = (markup: string) => `<script module>
  import preview from './preview';
  const meta = preview.type().meta({ title: 'T' });
  const { Story: Tale } = meta.type();
</script>
${markup}`;

async function read(code: string, parser = vite) {
  const { scope, tags } = await readModule(parser, PATH, code);
  return { ...readStoryFile(scope, { scopes: [], unresolved: [] }), ...tags };
}

describe('the index', () => {
  test.each([vite, olderVite])('has each tag, and no other export', async (parser) => {
    const markup = `<Story name="with a URL!" tags={['new']} play={async (c: Context) => {}} />
      <div><Story exportName="Button" /></div>
      <style lang="scss">// it's Sass\n a { b: #{$c} }</style>`;
    const meta = `{ title: 'Parts/Button', component: Button, tags: ['autodocs'] } satisfies Meta`;
    const code = `\uFEFF${withMeta(markup, meta).replaceAll('\n', '\r\n')}`;
    expect(await read(code, parser)).toMatchObject({
      title: 'Parts/Button',
      tags: ['autodocs'],
      componentImport: './Button.svelte',
      stories: [
        {
          exportName: 'WithAURL',
          name: 'with a URL!',
          tags: ['new', 'play-fn', 'svelte-csf-v5'],
          hasPlay: true,
        },
        { exportName: 'Button', name: 'Button', hasPlay: false },
      ],
    });
  });

  test('a story has the tags and the play of the one that it extends', async () => {
    const markup = `<Tale name="B" extend="A" tags={['b']} /><Tale name="A" tags={['a']} {play} />`;
    const [story] = (await read(withFactory(markup))).stories;
    expect(story).toMatchObject({
      name: 'B',
      tags: ['a', 'b', 'play-fn', 'svelte-csf-v5'],
      hasPlay: true,
    });
  });

  test('reads the syntax of version 4', async () => {
    const code = `<script context="module">export const meta = { title: 'Old' };</script>
      <script>import { Story } from '@storybook/addon-svelte-csf';</script>
      <Story name="A" autodocs let:args>{args.a}</Story>`;
    const stories = [{ tags: ['autodocs', 'svelte-csf-v4'] }];
    expect(await read(code)).toMatchObject({ title: 'Old', stories });
  });

  test('says that a story in a block is left out', async () => {
    const { unsupported } = await read(withMeta('{#if a}<Story name="A" />{/if}'));
    expect(unsupported).toEqual(['a <Story> inside a block or another component']);
  });

  test.each([
    [withMeta('<Story />'), 'The <Story> at line 8 needs a `name`'],
    [withMeta('<Story name={getName()} />'), '`name` written as a string'],
    [withMeta('<Story name="2 items" />'), 'Give it an `exportName`'],
    [withMeta('<Story name="A" />\n<Story name="a!" />'), 'line 9 would be exported as "A"'],
    [withMeta('<Story name="A" {template}>a</Story>'), 'both a `template` and children'],
    [withMeta('<Story name="A" asChild />'), 'no children'],
    [withMeta('<Story name="A" tags={list()} />'), '`tags` must be a list of strings'],
    [withMeta('<Story name="A" extend="B" />'), 'preview.meta()'],
    [withMeta('<Story name="A">'), 'Syntax error at line 8'],
    [withMeta('', 'getMeta()'), 'must be an object written in this file'],
    [withMeta('').replace(' module', ''), 'Add `module`'],
    [withFactory('<Tale name="A" extend="B" />'), 'no story has that `name`'],
    [withFactory('<Tale name="A" extend="A" />'), 'extends itself'],
    ['<p>Hello</p>', 'The file has no meta'],
  ])('names a fault (%#)', (code, message) => expect(read(code)).rejects.toThrow(message));
});

test('only the comment right above a story describes it', async () => {
  const { texts } = await read(
    withMeta(`<!--
      One,
        two.
    -->
    <!-- svelte-ignore a11y_autofocus -->
    <Story name="A" />
    <!-- A line. --><hr /><Story name="B" />`),
  );
  expect(texts).toMatchObject({
    description: 'About it.',
    stories: {
      A: { description: 'One,\n  two.', source: '<Story name="A" />', language: 'svelte' },
      B: { description: undefined },
    },
  });
});

describe('the code of a story', () => {
  const ARGS = { label: 'Save', user: { name: 'a < b' }, items: [1], on: true };
  const print = async (markup: string, args: object = ARGS, meta?: string) => {
    const { markups } = await read(withMeta(markup, meta));
    return printSource({ markup: markups?.get('A') }, { args, argTypes: {}, parameters: {} });
  };
  const inTemplate = (body: string, parameter = 'args') =>
    `<Story name="A">\n  {#snippet template(${parameter})}\n    ${body}\n  {/snippet}\n</Story>`;

  test.each([
    ['<p>{args.label} {args.user.name}</p>', "<p>Save {'a < b'}</p>"],
    ['<b title={args.label} hidden={args.on}></b>', '<b title="Save" hidden></b>'],
    ['{#if args.on}{args.items.join()}{/if}', '{#if true}{[1].join()}{/if}'],
    ['<input bind:value={args.label} />', '<input bind:value={args.label} />'],
    ['{@render args.children()} args.label', '{@render args.children()} args.label'],
    ['{#each all as args}{args.label}{/each}', '{#each all as args}{args.label}{/each}'],
  ])('%s', async (body, code) => expect(await print(inTemplate(body))).toBe(code));

  test('leaves out of a spread what a pattern has taken', async () => {
    const markup = inTemplate('<Button {...rest}>{label}</Button>', '{ label, ...rest }');
    expect(await print(markup, { label: 'Go', size: 2 })).toBe('<Button size={2}>Go</Button>');
  });

  test('gives many args a line each', async () => {
    const [a, b] = ['a'.repeat(40), 'b'.repeat(40)];
    expect(await print(inTemplate('<p>\n      <Button {...args} />\n    </p>'), { a, b })).toBe(
      `<p>\n  <Button\n    a="${a}"\n    b="${b}"\n  />\n</p>`,
    );
  });

  test.each([
    ['<Story name="A" />', undefined, '<Button on />'],
    [
      '<Story name="A">\n  <b></b>\n  c\n</Story>',
      undefined,
      '<Button on>\n  <b></b>\n  c\n</Button>',
    ],
    ['<Story name="A" asChild><b></b></Story>', undefined, '<b></b>'],
    ['{#snippet t(a)}<i {...a}></i>{/snippet}<Story name="A" />', '{ render: t }', '<i on></i>'],
    ['<Story name="A" template={imported} />', undefined, undefined],
  ])('%s', async (markup, meta, code) =>
    expect(await print(markup, { on: true }, meta)).toBe(code),
  );
});
