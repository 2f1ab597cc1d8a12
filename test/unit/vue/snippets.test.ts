import { expect, test } from 'vitest';
import { h, reactive, ref } from 'vue';
import { printSource } from '../../../frameworks/vue/print-source.ts';
import { renderComponent } from '../../../frameworks/vue/render-component.ts';

const Field = {
  name: 'Field',
  props: ['label', 'modelValue', 'items'],
  emits: ['update:modelValue'],
};

function print(given, render = renderComponent) {
  const argTypes = { hint: { table: { category: 'slots' } } };
  const story = { component: Field, args: reactive(given), argTypes, parameters: {} };
  return printSource(render(story.args, story), story);
}

const inTemplate = (...lines) =>
  ['<template>', ...lines.map((line) => `  ${line}`), '</template>'].join('\n');

test('args become attributes, without listeners and unset ones', () => {
  const args = { label: 'Say "hi"', size: 2, on: true, off: false, gone: undefined, onSend() {} };
  expect(print(args)).toBe(
    inTemplate('<Field label="Say &quot;hi&quot;" :size="2" on :off="false" />'),
  );
});

test('a model and a long value get a variable', () => {
  const items = [{ title: 'The first of them' }, { title: 'The last' }];
  expect(print({ modelValue: 'Ada', items })).toBe(`<script setup lang="ts">
import { ref } from 'vue';

const modelValue = ref('Ada');
const items = [{ title: 'The first of them' }, { title: 'The last' }];
</script>

${inTemplate('<Field v-model="modelValue" :items="items" />')}`);
});

test('slots become children, and their text stays text', () => {
  const hint = ({ length }) => h('i', { title: length }, `${length} letters`);
  expect(print({ default: '<b>{{ 1 }}', hint })).toBe(
    inTemplate(
      '<Field>',
      '  &lt;b>&#123;&#123; 1 }}',
      '  <template #hint="{ length }">',
      '    <i :title="length">{{ length }} letters</i>',
      '  </template>',
      '</Field>',
    ),
  );
});

test('a template gets the values of its args', () => {
  const render = (args) => ({
    setup: () => ({ args }),
    template: `
      <div title="args.label">
        <Field v-bind="args" size="big" />
        <Field :label="args.label" :hint="args.unset">{{ args.label }}</Field>
      </div>
    `,
  });
  expect(print({ label: 'Name', size: 'small' }, render)).toBe(
    inTemplate(
      '<div title="args.label">',
      '  <Field label="Name" size="big" />',
      '  <Field label="Name">Name</Field>',
      '</div>',
    ),
  );
});

test('an arg inside an expression gets a variable, also under its bare name', () => {
  const render = (args) => ({
    data: () => args,
    template: `<p v-for="item in items" :class="item.label ? 'label' : label">{{ label }}</p>`,
  });
  expect(print({ label: 'Name', items: [1] }, render)).toBe(`<script setup lang="ts">
const items = [1];
const label = 'Name';
</script>

${inTemplate(`<p v-for="item in items" :class="item.label ? 'label' : label">Name</p>`)}`);
});

test('virtual nodes are printed', () => {
  expect(print({ label: 'Name' }, (args) => h('div', [h(Field, args, () => 'Text')]))).toBe(
    inTemplate('<div>', '  <Field label="Name">Text</Field>', '</div>'),
  );
});

test('a story with state of its own is left as it is written', () => {
  const render = () => ({
    setup() {
      const count = ref(0);
      return { count };
    },
    template: '<p>{{ count }}</p>',
  });
  expect(print({}, render)).toBeUndefined();
});

test.each([
  ['a member', ({ item }) => h('b', item.name), '<b>{{ item.name }}</b>'],
  ['a length', ({ item }) => `${item.tags.length} tags`, '{{ item.tags.length }} tags'],
  ['an index', ({ item }) => h('b', { class: item[0] }), '<b :class="item[0]" />'],
  [
    'a prop and its member, in an inner slot',
    ({ item }) => h(Field, { item }, () => item.name),
    '<Field :item="item">{{ item.name }}</Field>',
  ],
])('a slot that reads %s shows that', (_name, hint, markup) => {
  expect(print({ hint }).replace(/\n */g, '')).toContain(
    `<template #hint="{ item }">${markup}</template>`,
  );
});

test.each([
  ['a sum', ({ count }) => h('b', count + 1)],
  ['a method', ({ name }) => name.toUpperCase()],
  ['a longer attribute', ({ id }) => h('a', { href: `/users/${id}` })],
])('a slot with %s of its props is left out, and not shown wrong', (_name, hint) => {
  expect(print({ hint })).toMatch(/<template #hint[^>]*>\s*<!-- … -->\s*<\/template>/);
});

test('a story whose template uses state from its render is left as it is written', () => {
  const count = ref(0);
  const withTemplate = (template) => (args) => ({ setup: () => ({ args, count }), template });
  expect(print({}, withTemplate('<p>{{ count }}</p>'))).toBeUndefined();
  expect(print({}, withTemplate('<p @click="count++" />'))).toBeUndefined();
  expect(print({}, withTemplate('<p id="count">count</p>'))).toBe(
    inTemplate('<p id="count">count</p>'),
  );
});
