import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';

/** For each page, the limits that it states: `area/CONSTANT`, and its words with # for the value. */
const STATED = {
  actions: {
    'actions/MAX_DEPTH': 'recorded, up to #',
    'actions/MAX_ENTRIES': 'arguments of one call | #',
    'actions/MAX_CHARACTERS': 'one string | #',
    'actions/MAX_NODES': 'in all | #',
    'actions/MAX_SEARCHED': 'first # elements',
    'actions/MAX_LIMIT': 'keeps, up to #',
    'actions/MAX_NAME_LENGTH': '# characters',
    'actions/MAX_LENGTH': '# characters',
    'actions/MAX_AUTOMATIC_LINES': '# lines',
    'actions/MAX_HELD_CALLS': 'latest # calls',
    'actions/READ_CHARACTERS': '# characters',
    'actions/MAX_FOREIGN_ARGS': 'up to # items',
    'actions/FOREIGN_DEPTH': '# levels',
  },
  highlight: {
    'highlight/MAX_LIST': '# entries',
    'highlight/MAX_ITEMS': '# items',
    'highlight/MAX_PROBLEMS': '# faults',
    'api/MAX_SELECTOR_DEPTH': '# levels of brackets',
  },
  measure: {
    'measure/MAX_ITEMS': '# items',
    'measure/MAX_SHAPES': '# shapes',
    'measure/MAX_ROWS_BACK': '# rows',
    'measure/MAX_CHILDREN': '# siblings',
    'measure/MAX_ASIDE': '# elements',
    'measure/REACH': '# px outside',
    'measure/MAX_NAME_LENGTH': '# characters',
    'measure/MAX_GAP_LABELS': '# gaps',
    'api/MAX_SELECTOR_DEPTH': '# levels of brackets',
  },
  channel: {
    'codec/MAX_LENGTH': '# characters',
    'codec/MAX_DEPTH': '# levels',
    'codec/MAX_BIGINT_DIGITS': 'BigInt | #',
    'transports/MESSAGE_DEPTH': '# levels',
    'transports/MAX_QUEUED_EVENTS': 'one peer | #',
    'transports/MAX_WARNINGS': 'one transport | #',
    'api/MAX_EARLY_EVENTS': 'a host | #',
  },
  'writing-an-addon': { 'api/MAX_RERENDERS': '# re-renders' },
  'any-page': { 'page/MAX_DEPTH': '# levels' },
  stories: { 'stories/MAX_ARG_DEPTH': '# levels' },
  testing: { 'testing/MAX_TURNS': '# turns' },
  workbench: {
    'workbench/MAX_URL_ITEMS': '# items',
    'workbench/MAX_URL_DEPTH': '# levels',
    'workbench/MAX_MATCHES': '# matches',
    'workbench/MAX_FRAMES': '# stack frames',
  },
};

/** These shape a layout or a message, or choose between two ways to one result. */
const INTERNAL = [
  'codec/MAX_ITEMS',
  'codec/MAX_OBJECTS',
  'highlight/MAX_HEIGHT',
  'highlight/MAX_SHIFT',
  'highlight/MAX_SPARE',
  'highlight/MAX_STEPS',
  'highlight/MAX_TRAVEL',
  'measure/MAX_DETOUR',
  'workbench/MAX_LISTED',
];

const read = (path) => readFileSync(join(root, path), 'utf8');

/** Every numeric constant of the source, as `area/NAME` and its value. */
const constants = globSync('{addons,channel,hosts,logger}/**/*.{ts,tsx}', { cwd: root }).flatMap(
  (path) =>
    [...read(path).matchAll(/^(?:export )?const ([A-Z_]+) = ([\d_ *]+);/gm)].map(
      ([, name, product]) => ({
        name: `${path.split('/')[1]}/${name}`,
        value: product.split('*').reduce((all, each) => all * each.replaceAll('_', ''), 1),
      }),
    ),
);

test.each(Object.entries(STATED))("docs/%s.md states the source's limits", (page, limits) => {
  const text = read(`docs/${page}.md`).replace(/\s+/g, ' ');
  const missing = Object.entries(limits).flatMap(([name, words]) => {
    const value = constants.find((each) => each.name === name)?.value.toLocaleString('en');
    const spelling = value === '10' ? '(10|ten)' : value;
    const pattern = words.replace('|', '\\|').replace('#', `(?<![\\d,])${spelling}(?!,?\\d)`);
    return new RegExp(pattern).test(text) ? [] : `${name}: ${words.replace('#', value)}`;
  });
  expect(missing).toEqual([]);
});

test('every maximum in the source is stated, or known to limit no input', () => {
  const known = [...Object.values(STATED).flatMap(Object.keys), ...INTERNAL];
  const maximums = constants.map(({ name }) => name).filter((name) => name.includes('/MAX_'));
  expect(maximums.filter((name) => !known.includes(name))).toEqual([]);
});
