import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { computeGrid } from '../../../hosts/workbench/manager/variants/compute-grid.ts';
import {
  computeColumns,
  computeScale,
} from '../../../hosts/workbench/manager/variants/compute-layout.ts';
import { listAxes } from '../../../hosts/workbench/manager/variants/list-axes.ts';
import { addToRun, findDestination } from '../../../hosts/workbench/manager/variants/routes.ts';
import {
  readSelection,
  writeSelection,
} from '../../../hosts/workbench/manager/variants/selection.ts';
import { Turns } from '../../../hosts/workbench/manager/variants/turns.ts';
import { readUrlPart } from '../../../hosts/workbench/preview/url-part.ts';
import { computeArgOffer } from '../../../hosts/workbench/preview/variants/offer-args.ts';

const offer = (argTypes) => computeArgOffer({ id: 'a', initialArgs: {}, argTypes }).args;
const axesOf = ({ argTypes = {}, ...sources }) =>
  listAxes({
    parameters: {},
    globalTypes: {},
    userGlobals: {},
    storyGlobals: {},
    themes: ['light', 'dark'],
    args: offer(argTypes),
    ...sources,
  });
const gridOf = (text, sources = {}) => computeGrid(readSelection(text).choices, axesOf(sources));
const labelsOf = (text, sources) => gridOf(text, sources).variants.map(({ label }) => label);

describe('the address', () => {
  test('keeps any name and value', () => {
    const selection = { choices: [{ id: 'args.a:b', keys: ['1,2', '~2c;', ''] }], marked: 2 };
    expect(readSelection(writeSelection(selection))).toEqual(selection);
  });

  test('leaves out what it cannot mean', () => {
    expect(readSelection('on;args.;modes;modes;frame:-1;args.a;args.b')).toEqual({
      choices: [{ id: 'modes' }, { id: 'args.a' }],
      marked: 0,
    });
  });
});

describe('the grid', () => {
  test('runs the first axis across, and names what a bare value belongs to', () => {
    const grid = gridOf('globals.theme;args.busy', { argTypes: { busy: { control: 'boolean' } } });
    expect(grid.columns).toBe(2);
    expect(grid.variants[1]).toEqual({
      label: 'dark · busy: false',
      globals: { theme: 'dark' },
      args: { busy: false },
    });
  });

  test('tells values of one name apart', () => {
    expect(labelsOf('globals.theme:dark;globals.backgrounds:dark')).toEqual([
      'Theme: dark · Background: dark',
    ]);
  });

  test('drops whole rows at the limit, and says so', () => {
    const options = [...'abcde'];
    const grid = gridOf('args.x;args.y', { argTypes: { x: { options }, y: { options } } });
    expect(grid.variants).toHaveLength(15);
    expect(grid.notes.join()).toContain('15 of 25');
  });

  test('does not vary what the story sets or lacks', () => {
    const grid = gridOf('globals.theme;args.size', { storyGlobals: { theme: 'dark' } });
    expect(grid.variants).toEqual([{ label: 'Not varied', args: {}, globals: {} }]);
    expect(grid.notes).toEqual([
      'This story sets “Theme” itself.',
      'This story has no “size” to vary.',
    ]);
  });

  test('shows the usual values where the story has none of those chosen', () => {
    expect(labelsOf('globals.theme:sepia')).toEqual(['light', 'dark']);
  });

  test('keeps the rest of a tool’s global', () => {
    const userGlobals = { viewport: { value: 'ipad', isRotated: true } };
    expect(gridOf('globals.viewport:tablet', { userGlobals }).variants[0].globals).toEqual({
      viewport: { value: 'tablet', isRotated: true },
    });
  });

  test('reads the viewports of Chromatic’s modes', () => {
    const modes = {
      a: { viewport: '400px' },
      b: { viewport: { width: 300, height: 500 } },
      c: { viewport: 'tablet' },
      d: { disable: true },
    };
    const { variants } = gridOf('modes', { parameters: { chromatic: { modes } } });
    expect(variants.map(({ globals: { viewport } }) => viewport.value ?? viewport)).toEqual([
      '400-100pct',
      '300-500',
      'tablet',
    ]);
  });
});

test('an option that is no data reaches a frame as itself', () => {
  const options = [() => 1, () => 2];
  const argTypes = { icon: { options }, tags: { options: ['a', 'b'], control: 'check' } };
  const kept = Object.fromEntries(
    offer(argTypes).map(({ name, values }) => [name, values[1].data]),
  );
  expect(readUrlPart({ text: '', kept }, { initial: {}, argTypes })).toEqual({
    icon: options[1],
    tags: ['b'],
  });
});

test('rows are about as full, and viewports share a scale that fits', () => {
  expect([computeColumns(4, 1000), computeColumns(3, 1000), computeColumns(3, 200)]).toEqual([
    2, 3, 1,
  ]);
  const sizes = [400, 1200].map((width) => ({ width, height: 100 }));
  expect(computeScale(sizes, 2000)).toBe(1);
  expect(computeScale(sizes, 838)).toBe(0.5);
  expect(computeScale(sizes, 324)).toBe(0.25);
});

const toEvent = (type, payload) => ({ type, args: [payload], from: '' });

test.each([
  ['updateGlobals', {}, 'resting'],
  ['previewkit/controls/edit', {}, 'resting'],
  ['previewkit/a11y/requested', {}, 'marked'],
  ['storybook/highlight/add', { id: 'previewkit/a11y/marks' }, 'marked'],
  ['storybook/highlight/add', { id: 'notes' }, 'all'],
  ['previewkit/measure/command', 'parent', 'pointed'],
  ['previewkit/measure/command', 'unpin', 'all'],
])('%s with %j goes to: %s', (type, payload, destination) => {
  expect(findDestination(toEvent(type, payload))).toBe(destination);
});

test('what is kept of a mount does not grow as the story renders again', () => {
  const phase = (newPhase) => toEvent('storyRenderPhaseChanged', { newPhase });
  const step = toEvent('previewkit/play-progress', {});
  const end = [phase('completed'), toEvent('storyRendered'), toEvent('storyFinished')];
  const heard = [step, phase('loading'), step, step, ...end, toEvent('other'), ...end];
  expect(heard.reduce(addToRun, [])).toEqual([phase('loading'), step, step, ...end]);
});

test('turns go to the marked frame first, and outlast neither a new mount nor the limit', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const given = [];
  const turns = new Turns(
    (player, mount) => given.push(player + mount),
    (player) => player === 'marked',
  );
  for (const player of ['a', 'b', 'marked']) turns.ask(player, 1);
  turns.ask('b', 2);
  turns.end('b', 1);
  expect(given).toEqual(['a1']);
  turns.end('a', 1);
  expect(given).toEqual(['a1', 'marked1']);
  vi.advanceTimersByTime(10_000);
  expect(given).toEqual(['a1', 'marked1', 'b2']);
  turns.end('b');
  expect(vi.getTimerCount()).toBe(0);
});
