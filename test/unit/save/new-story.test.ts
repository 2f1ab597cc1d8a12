// @vitest-environment node
import { expect, test } from 'vitest';
import { CSF, edit, editAfter, FACTORY } from './edit.mjs';

const change = { from: { x: 1 }, to: { x: 2 }, name: 'big one' };

test.each([
  [
    `${CSF}/** Of A. */\nexport const A: Story = {\n  name: 'First',\n  args: { x: 1 }, // why\n};\n`,
    '\nexport const BigOne: Story = {\n  args: { x: 2 }, // why\n};\n',
  ],
  [
    `${CSF}const own = { x: 1 };\nexport const A = {\n  args: own,\n} satisfies Story;\n`,
    '\nexport const BigOne = {\n  args: {\n    ...own,\n    x: 2,\n  },\n} satisfies Story;\n',
  ],
  [
    `${CSF}export const A = { ...B, args: { x: 1 } };\n`,
    "\nexport const BigOne = { ...B, name: 'big one', args: { x: 2 } };\n",
  ],
  [
    `${CSF}export const A = T.bind({});\nA.storyName = 'First';\nA.args = { x: 1 };\n`,
    '\nexport const BigOne = T.bind({});\nBigOne.args = { x: 2 };\n',
  ],
  [
    `${FACTORY}export const A = meta.story({ args: { x: 1, y: 1 } });\n`,
    '\nexport const BigOne = A.extend({\n  args: {\n    x: 2,\n  },\n});\n',
  ],
])('a new story is added to the end of %s', async (code, added) => {
  expect(await editAfter(code, '', change)).toBe(added);
});

const FILE = `import { Button } from './b';\n${CSF}export const A = {}, WithIcon = {}, B = { name: 'Tall' };\n`;

test.each([
  ['2 items', 'export const _2Items = {};'],
  ['größer', 'export const Größer = {};'],
  ['default', 'export const Default = {};'],
  ['Button', "export const ButtonStory = {\n  name: 'Button',\n};"],
  ["it's <b> & */", 'export const ItsB = {\n  name: "it\'s <b> & */",\n};'],
])('the name %j gets an export that is free', async (name, added) => {
  expect(await editAfter(FILE, '', { name })).toBe(`\n${added}\n`);
});

test.each([
  [FILE, 'with-icon', /has a story named “With Icon”/],
  [FILE, 'tall', /has a story named “Tall”/],
  [FILE, ' ?! ', /needs a letter or a digit/],
  ["export default { includeStories: ['A'] };\nexport const A = {};", 'B', /would hide B/],
  [`${CSF}export const A = { parameters: { __id: 'a' } };`, 'B', /__id/],
])('a name is refused: %#', async (code, name, cause) => {
  await expect(edit(code, { name })).rejects.toThrow(cause);
});
