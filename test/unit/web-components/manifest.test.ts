import { afterEach, expect, test } from 'vitest';
import {
  extractArgTypes,
  extractComponentDescription,
  readTypeTexts,
} from '../../../frameworks/web-components/describe-element.ts';
import { setCustomElementsManifest } from '../../../frameworks/web-components/index.ts';
import { findElement } from '../../../frameworks/web-components/manifest/find-element.ts';
import { nameHandler } from '../../../frameworks/web-components/manifest/read-items.ts';
import { readType } from '../../../frameworks/web-components/manifest/read-type.ts';
import { toDocgen } from '../../../frameworks/web-components/manifest/to-docgen.ts';
import { setDocgen } from '../../../stories/prop-types/component-docgen.ts';
import { toArgTypes } from '../../../stories/prop-types/extract-arg-types.ts';

const field = (name, text, more = {}) => ({ kind: 'field', name, type: { text }, ...more });

const CHIP = {
  name: 'Chip',
  tagName: 'x-chip',
  description: 'A small thing.',
  superclass: { name: 'Base', module: '/src/base.js' },
  members: [
    field('size', "'s' | 'm'", { default: "'m'", deprecated: 'Use scale.' }),
    field('maxCount', 'number'),
    field('secret', 'string', { privacy: 'private' }),
    field('form', 'string', { readonly: true }),
    { kind: 'method', name: 'focus', parameters: [field('how', 'string', { optional: true })] },
  ],
  attributes: [
    { name: 'size', fieldName: 'size' },
    { name: 'max-count', fieldName: 'maxCount' },
    { name: 'secret', fieldName: 'secret' },
  ],
  events: [{ name: 'chip-close' }],
  slots: [{ name: '' }, { name: 'size' }],
  cssProperties: [{ name: '--ink', syntax: '<color>' }],
};

const MANIFEST = {
  modules: [
    { path: 'src/base.ts', declarations: [{ name: 'Base', members: [field('open', 'boolean')] }] },
    { path: 'src/chip.ts', declarations: [CHIP] },
    {
      path: 'src/define.ts',
      exports: [
        { kind: 'custom-element-definition', name: 'x-base', declaration: CHIP.superclass },
      ],
    },
  ],
};

afterEach(() => setCustomElementsManifest(undefined));

const NONE = { control: { disable: true } };

test.each([
  ["| 'a|b' | ('c' | 1) | undefined", { type: { name: 'enum', value: ['a|b', 'c', 1] } }],
  ["'' | 0 | null", { type: { name: 'enum', value: ['', 0, null] } }],
  ["'a' | (string & {})", { type: { name: 'enum', value: ['a'] } }],
  ['boolean | null', { type: { name: 'enum', value: [true, false, null] } }],
  ["'auto' | string", { type: { name: 'string' } }],
  ['number | undefined', { type: { name: 'number' } }],
  ['(a: string | number) => string | void', { type: { name: 'function' } }],
  ['((a: 1) => void) | undefined', { type: { name: 'function' } }],
  ["('a' | 'b')[]", { control: { type: 'multi-select' }, options: ['a', 'b'] }],
  ['Record<string, 1 | 2>', { type: { name: 'object' } }],
  ['Date', { control: { type: 'date' } }],
  ['HTMLElement | null', NONE],
])('the type %s gets its control', (text, fields) => {
  expect(readType(text)).toMatchObject(fields);
});

test('a type that is nested without end is read', () => {
  expect(readType(`${'('.repeat(5000)}1${')'.repeat(5000)}`)).toMatchObject(NONE);
  expect(readType(`1${'[]'.repeat(5000)}`).type.name).toBe('array');
});

test('an element is found by its tag or its definition, with what it inherits', () => {
  const names = (tag) => findElement(MANIFEST, tag)?.members.map(({ name }) => name);
  expect(names('x-chip').at(-1)).toBe('open');
  expect(names('x-base')).toEqual(['open']);
  expect(names('x-other')).toBeUndefined();
  const circle = { name: 'A', tagName: 'x-a', superclass: { name: 'A' }, members: 'none' };
  expect(findElement({ modules: [null, { declarations: [circle] }] }, 'x-a').members).toEqual([]);
});

test('the public interface has a row for each part, under a name of its own', () => {
  const rows = toArgTypes(toDocgen('x-chip', CHIP));
  expect(Object.entries(rows).map(([key, row]) => `${row.table.category}: ${key}`)).toEqual([
    'properties: maxCount',
    'properties: form',
    'attributes: size',
    'attributes: max-count',
    'events: chip-close-event',
    'methods: focus-method',
    'slots: default-slot',
    'slots: size-slot',
    'css custom properties: --ink',
  ]);
  expect(rows.size).toMatchObject({
    type: { name: 'enum', value: ['s', 'm'] },
    table: { defaultValue: { summary: "'m'" }, jsDocTags: { deprecated: 'Use scale.' } },
  });
  expect(rows.form).toMatchObject(NONE);
  expect(rows.maxCount.attribute).toBe('max-count');
  expect(rows['chip-close-event']).toMatchObject({ name: 'chip-close', handler: 'onChipClose' });
  expect(rows['focus-method'].table.type.summary).toBe('(how?: string)');
  expect(rows['--ink'].control).toEqual({ type: 'color' });
});

test('a manifest that the preview sets gives bare names, and an action for each event', () => {
  setCustomElementsManifest(MANIFEST);
  const rows = extractArgTypes('x-chip');
  expect(Object.keys(rows).join(' ')).toBe(
    'size maxCount secret form max-count onChipClose chip-close --ink',
  );
  expect(rows.size.table.category).toBe('slots');
  expect(rows.onChipClose).toMatchObject({ action: 'onChipClose', table: { disable: true } });
  expect(extractComponentDescription('x-chip')).toBe('A small thing.');
  expect(['my:URLChanged', 'update:item-2'].map(nameHandler)).toEqual([
    'onMyUrlChanged',
    'onUpdateItem2',
  ]);
});

test('its unions get a control, unless the story has chosen one', () => {
  const properties = [{ name: 'gone' }, { name: 'size', type: '"s"|"m"' }];
  delete properties[0];
  setCustomElementsManifest({ version: 'experimental', tags: [{ name: 'X-Old', properties }] });
  const { size } = extractArgTypes('x-old');
  const rows = readTypeTexts({ argTypes: { size, own: { ...size, options: ['s'] } } });
  expect(rows.size.type).toEqual({ name: 'enum', value: ['s', 'm'] });
  expect(rows.own.type).toEqual({ name: '"s"|"m"' });
});

test('the command’s reading fills in for it, and wins only if it is preferred', () => {
  const rows = [{ name: 'read' }];
  setDocgen('x-two', { rows });
  setCustomElementsManifest({ tags: [] });
  expect(Object.keys(extractArgTypes('x-two'))).toEqual(['read']);
  setCustomElementsManifest({ tags: [{ name: 'x-two', properties: [{ name: 'given' }] }] });
  expect(Object.keys(extractArgTypes('x-two'))).toEqual(['given']);
  setDocgen('x-two', { rows, isPreferred: true });
  expect(Object.keys(extractArgTypes('x-two'))).toEqual(['read']);
});

test('a value that is no manifest is named', () => {
  setCustomElementsManifest('./custom-elements.json');
  expect(() => extractArgTypes('x-chip')).toThrow('Give it the contents of custom-elements.json');
});
