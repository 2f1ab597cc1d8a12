import { expect, test } from 'vitest';
import { createFollower, findMoved } from '../../../hosts/workbench/browser/find-moved.ts';

/** Each story as `file title export`. */
const catalog = (...stories) => ({
  entries: new Map(
    stories.map((story) => {
      const [importPath, title, exportName] = story.split(' ');
      const id = `${title}--${exportName}`;
      return [id, { id, importPath, exportName, type: 'story', subtype: 'story' }];
    }),
  ),
});

const BEFORE = catalog('a card one', 'a card two', 'b tag two');

test.each([
  ['its export is renamed', ['a card one', 'a card second', 'b tag two'], 'card--second'],
  ['its title is edited', ['a tile one', 'a tile two', 'b tag two'], 'tile--two'],
  ['both change', ['a tile first', 'a tile second', 'b tag two'], 'tile--second'],
  ['its file is moved', ['c tile one', 'c tile two', 'b tag two'], 'tile--two'],
  ['it is deleted', ['a card one', 'b tag two'], undefined],
  ['two stories take its place', ['a card one', 'a card x', 'a card y'], undefined],
  ['it is still there', ['a card two', 'a card three'], undefined],
])('when %s', (_what, after, id) => {
  expect(findMoved('card--two', BEFORE, catalog(...after))?.id).toBe(id);
});

test('a story is followed through a catalog that lacks it', () => {
  const follow = createFollower(BEFORE);
  const without = catalog('b tag two');
  expect(follow('card--one', BEFORE, without)).toBeUndefined();
  expect(follow('card--one', without, catalog('c tile one', 'b tag two'))?.id).toBe('tile--one');
});
