import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compareTexts, elideShared } from '../../../hosts/review/model/compare-texts.ts';
import {
  computeFocus,
  computeNextScroll,
  computeScale,
  computeScroll,
  prefersStack,
} from '../../../hosts/review/model/compute-focus.ts';
import { filterGroups, listGroups } from '../../../hosts/review/model/groups.ts';
import { findPlace, parseHash, stepStory, toHash } from '../../../hosts/review/model/selection.ts';
import { summarise } from '../../../hosts/review/model/summarise.ts';
import { runs } from '../../support/runs.ts';

const cause = (id, name, kind = 'style') => ({ id, kind, element: '', name, old: null, new: null });
const story = (id, status, ...causes) => ({
  id,
  title: 'Shop',
  name: id,
  file: '',
  status,
  causes,
  shots: [],
});
const report = (...stories) => ({ base: { label: 'main' }, notes: [], stories });

describe('texts', () => {
  const print = (parts) =>
    parts.map(({ text, differs }) => (differs ? `[${text}]` : text)).join('');

  test.each([
    [
      'in one to three days',
      'in two to five days',
      'in [one] to [three] days',
      'in [two] to [five] days',
    ],
    ['0 1.5px #b3261e', '0 1.25px #d1420a', '0 [1.5px #b3261e]', '0 [1.25px #d1420a]'],
    ['a b', 'a  b', 'a[ ]b', 'a[  ]b'],
    ['Save', 'Save all', 'Save', 'Save[ all]'],
  ])('%s and %s', (before, after, ...expected) => {
    expect(compareTexts(before, after).map(print)).toEqual(expected);
  });

  test('no character is lost, and a difference is always marked', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '.', '1', '#', '😀', '\n') });
    fc.assert(
      fc.property(text, text, (before, after) => {
        const both = compareTexts(before, after);
        expect(both.map((parts) => parts.map((part) => part.text).join(''))).toEqual([
          before,
          after,
        ]);
        expect(both.flat().some(({ differs }) => differs)).toBe(before !== after);
      }),
      { seed: 1, numRuns: runs(100) },
    );
  });

  test('a long text is cut down to its difference', () => {
    const filler = 'word '.repeat(5000);
    const [parts] = compareTexts(`${filler}old ${filler}`, `${filler}new ${filler}`);
    expect(print(elideShared(parts, 5))).toBe('…word [old] word…');
  });
});

describe('the part of a picture that shows', () => {
  const view = { width: 500, height: 400 };
  function focusOn(height, ...rects) {
    const picture = { width: 1200, height };
    const layout = [
      { parent: -1, rect: [0, 0, 1200, height] },
      ...rects.map((rect) => ({ parent: 0, rect })),
    ];
    const marks = rects.map((_, at) => ({ cause: 'a', head: at + 1 }));
    return computeFocus({ base: picture, head: picture, marks }, { head: layout }, 'a');
  }

  test('a small component is at 100%, and in the middle', () => {
    const focus = focusOn(900, [550, 430, 100, 40]);
    expect(computeScale(focus, view)).toBe(1);
    expect(computeScroll(focus, view, 1)).toEqual({ x: 350, y: 250 });
    expect(prefersStack(focus, { width: 1000, height: 600 })).toBe(false);
  });

  test('a wide and low one is fitted, with one side above the other', () => {
    const focus = focusOn(900, [0, 0, 1200, 60]);
    expect(computeScale(focus, view)).toBe(500 / 1200);
    expect(prefersStack(focus, { width: 1000, height: 600 })).toBe(true);
  });

  test('the next change is the next one out of view, and then the first again', () => {
    const focus = focusOn(20_000, ...[0, 100, 5000, 19_000].map((top) => [0, top, 100, 40]));
    let at = computeScroll(focus, view, 1);
    const stops = [1, 2, 3].map(() => {
      at = computeNextScroll(focus, view, 1, at);
      return at.y;
    });
    expect(stops).toEqual([4820, 18_820, 0]);
    expect(computeNextScroll(focusOn(900, [0, 0, 100, 40]), view, 1, at)).toBeUndefined();
  });
});

describe('the selection', () => {
  const [top, left] = [cause('aaaa0001', 'top'), cause('aaaa0002', 'left')];
  const groups = listGroups(
    report(
      story('one', 'changed', top),
      story('two', 'changed', top, left),
      story('new', 'added', cause('aaaa0003', 'added', 'story')),
      story('old', 'same'),
    ),
  );
  const find = (selection) => {
    const place = findPlace(groups, selection);
    return [place.group?.key, place.story?.id];
  };

  test('it survives the address', () => {
    const selection = { group: 'broken', story: 'a&b=#ü', mode: '' };
    expect(parseHash(toHash(selection))).toEqual(selection);
  });

  test('a link to a cause that is gone still finds its story', () => {
    expect(find({ group: 'ffffffff', story: 'two' })).toEqual([top.id, 'two']);
    expect(find({ group: 'ffffffff', story: 'gone' })).toEqual([undefined, undefined]);
    expect(find({ group: 'aaaa0003' })).toEqual(['added', 'new']);
  });

  test('a walk passes each story of each cause, and leaves out the unchanged', () => {
    const seen = [];
    for (let at = stepStory(groups, {}, 1); at; at = stepStory(groups, findPlace(groups, at), 1))
      seen.push(`${at.group} ${at.story}`);
    expect(seen).toEqual(['aaaa0001 one', 'aaaa0001 two', 'aaaa0002 two', 'added new']);
  });

  test('stories whose pixels differ come first', () => {
    const visible = { ...story('visible', 'changed', top), shots: [{ changedPixels: 1 }] };
    const [{ stories }] = listGroups(report(story('alike', 'changed', top), visible));
    expect(stories.map(({ id }) => id)).toEqual(['visible', 'alike']);
  });

  test("a filter's words may be in the cause or in the story", () => {
    const found = filterGroups(groups, 'TOP two');
    expect(found.map(({ key, stories, total }) => [key, stories.length, total])).toEqual([
      [top.id, 1, 2],
    ]);
  });
});

test.each([
  [['same', 'skipped'], 'No change', true],
  [['same', 'unstable'], 'No change', false],
  [['same', 'broken'], 'No change', false],
  [['same', 'changed'], '1 story differs', false],
  [['skipped', 'unstable'], 'No story was compared', false],
  [[], 'No story was compared', false],
])('the headline for %j is "%s"', (statuses, title, isClean) => {
  const stories = statuses.map((status) => story(status, status));
  expect(summarise(report(...stories))).toMatchObject({ title, isClean });
});
