// @vitest-environment node
import * as vite from 'vite';
import { expect, test } from 'vitest';
import { addActionArgs } from '../../../addons/actions/preview/add-action-args.ts';
import { DocgenService } from '../../../server/docgen/docgen-service.ts';
import { findComponentSource } from '../../../server/docgen/find-component-source.ts';
import { createResolver } from '../../../server/source/create-resolver.ts';
import { attachDocgen } from '../../../stories/prop-types/attach-docgen.ts';
import { extractArgTypes, toArgTypes } from '../../../stories/prop-types/extract-arg-types.ts';
import { writeFiles } from '../workbench/write-files.ts';

/** What the reader is asked for. */
async function findAsked(files) {
  const root = writeFiles(files);
  const config = await vite.resolveConfig({ root, configFile: false }, 'serve');
  const answer = async (displayName) => ({ docgen: { displayName } });
  const reader = {
    read: ({ file, name }) => answer(`${file.slice(root.length)}#${name}`),
    readTag: answer,
  };
  const service = new DocgenService(vite, createResolver({}, config, findComponentSource), reader);
  return (await service.readStoryFile(`${root}/a.stories.ts`)).component?.displayName;
}

test.each([
  [`import Button from './ui/Button.vue'`, '/ui/Button.vue#default'],
  [`import Button from './ui/Button'`, '/ui/Button.vue#default'],
  [`import { Button } from './ui'`, '/ui/Button.vue#default'],
  [`import { Card as Button } from './ui'`, '/ui/Card.svelte#default'],
  [`const Button = 'my-button'`, 'my-button'],
])('a reader gets the component of: %s', async (statement, expected) => {
  const asked = await findAsked({
    'a.stories.ts': `${statement}; export default { component: Button };`,
    'ui/index.ts': `import Card from './Card.svelte'; export { Card };
      export { default as Button } from './Button.vue';`,
    'ui/Button.vue': '<template><b /></template>',
    'ui/Card.svelte': '<b></b>',
    'ui/Card.svelte.ts': 'export default 1;',
  });
  expect(asked).toBe(expected);
});

const rows = [
  { name: 'size', category: 'props', type: { name: `'s' | 'm'` } },
  { name: 'size', category: 'slots' },
  { name: 'close', category: 'events', handler: 'onClose', argType: { control: false } },
  { name: 'open', category: 'events', handler: 'onOpen' },
];

test('rows of any category become argTypes, also for a tag', () => {
  attachDocgen({ default: { component: 'my-button' } }, { component: { rows } });
  expect(extractArgTypes('my-button')).toMatchObject({
    size: { type: { name: 'enum', value: ['s', 'm'] }, table: { category: 'props' } },
    close: { control: false, table: { category: 'events' } },
  });
});

test.each([
  [undefined, {}, []],
  [true, {}, ['onClose', 'onOpen']],
  [['open'], {}, ['onOpen']],
  [true, { onClose: null }, ['onOpen']],
])('actions.events: %j with the args %j', (events, initialArgs, expected) => {
  const info = { argTypes: toArgTypes({ rows }), initialArgs, parameters: { actions: { events } } };
  expect(Object.keys(addActionArgs(info))).toEqual(expected);
});
