// @vitest-environment node
import { parse } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { action } from '../../../addons/actions/preview/action.ts';
import { printSnippet } from '../../../frameworks/svelte/node/print-snippet.ts';
import { printSource } from '../../../frameworks/svelte/print-source.ts';

function Button() {}
const story = { component: Button, args: {}, argTypes: {}, parameters: {} };
const print = (props, more = {}) => printSource({ Component: Button, props, ...more }, story);

test('prints args as the props of a tag', () => {
  expect(print({})).toBe('<Button />');
  expect(print({ label: 'Save', primary: true, open: false, size: 2, unset: undefined })).toBe(
    '<Button label="Save" primary open={false} size={2} />',
  );
  expect(print({ children() {}, onclick() {}, onclose: action('close') })).toBe(
    '<Button {children} onclick={() => {}} />',
  );
  expect(print({ event_open() {} }, { on: { close() {} } })).toBe(
    '<Button on:open={() => {}} on:close={() => {}} />',
  );
});

test.each(['a "quote"', '{braces}', '&amp;', 'two\nlines', "it's <b>", 'back\\slash'])(
  'Svelte reads the text %j back as it was',
  (label) => {
    const [{ value }] = parse(print({ label }), { modern: true }).fragment.nodes[0].attributes;
    expect(value.expression?.value ?? value[0].data).toBe(label);
  },
);

test('a result that is no component shows as it is written', () => {
  expect(printSource(Button, story)).toBe('<Button />');
  expect(printSource({ Component: 'p' }, story)).toBeUndefined();
});

test('a manifest has the args in the words of the story file', () => {
  const args = [
    { name: 'label', value: 'Save', code: "'Save'" },
    { name: 'user', code: 'user' },
    { name: 'size', code: 'SIZES.large' },
    { code: 'more' },
  ];
  const written = { component: 'Button', args, printer: { module: {} } };
  expect(printSnippet(written)).toBe('<Button label="Save" {user} size={SIZES.large} {...more} />');
  expect(printSnippet({ ...written, render: {} })).toBeUndefined();
});
