import { readFileSync } from 'node:fs';
import * as actions from 'previewkit/actions';
import * as highlight from 'previewkit/highlight';
import * as react from 'previewkit/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as previewApi from '../../../frameworks/react/compat/preview-api.ts';
import { importStorybook } from '../../support/import-storybook.ts';

const theirs = await importStorybook(() => import('storybook/preview-api'));

test.each([
  ['storybook/preview-api', previewApi, async () => theirs],
  ['storybook/actions', actions, () => import('storybook/actions')],
  ['storybook/highlight', highlight, () => import('storybook/highlight')],
  ['@storybook/react-vite', react, () => import('@storybook/react-vite')],
])('each export of %s exists, or the docs say why not', async (_name, ours, load) => {
  const docs = readFileSync('docs/reference/migrating.md', 'utf8');
  const names = Object.keys(await importStorybook(load));
  expect(names.length).toBeGreaterThan(3);
  expect(names.filter((name) => !(name in ours) && !docs.includes(`\`${name}\``))).toEqual([]);
});

const argTypes = { size: {}, onClick: { name: 'click' }, label: {} };

test.each([
  [
    'combineArgs',
    [
      { a: { b: 1, c: 2 }, d: [1, 2, 3], e: 1 },
      { a: { c: 3 }, d: [4, undefined], e: undefined },
    ],
  ],
  ['combineArgs', [{ a: 1 }, 'text']],
  [
    'combineParameters',
    [
      { a: { b: 1 }, c: [1] },
      { a: { d: 2 }, c: [2] },
    ],
  ],
  ['filterArgTypes', [argTypes, /i/, ['size']]],
  ['filterArgTypes', [argTypes]],
  ['normalizeArrays', ['one']],
  ['sanitizeStoryContextUpdate', [{ id: 'a', componentId: 'b', args: { a: 1 }, other: 2 }]],
])("%s gives Storybook's result for %j", (name, args) => {
  expect(Reflect.get(previewApi, name)(...args)).toEqual(theirs[name](...args));
});

test("composeConfigs joins files as Storybook's does", () => {
  const createFile = (name) => ({
    decorators: [`${name} 1`, `${name} 2`],
    loaders: name,
    afterEach: [name],
    tags: [name],
    args: { [name]: 1, last: name },
    argTypes: { size: { [name]: 1 } },
    parameters: { deep: { [name]: 1 } },
    initialGlobals: { deep: { [name]: 1 } },
    render: name,
  });
  const files = [createFile('a'), { ...createFile('b'), default: { tags: ['default'] } }];
  const expected = theirs.composeConfigs(files);
  const composed = previewApi.composeConfigs(files);
  for (const key of Object.keys(files[0])) expect(composed[key], key).toEqual(expected[key]);
});

test("`legacyDecoratorFileOrder` puts a later file's decorators outside an earlier one's", () => {
  const files = [{ decorators: ['addon'] }, { decorators: ['project'] }];
  expect(previewApi.composeConfigs(files).decorators).toEqual(['project', 'addon']);
  vi.stubGlobal('FEATURES', { legacyDecoratorFileOrder: true });
  onTestFinished(() => vi.unstubAllGlobals());
  expect(previewApi.composeConfigs(files).decorators).toEqual(['addon', 'project']);
});

test("the tags are Storybook's", () => expect(previewApi.Tag).toEqual(theirs.Tag));
