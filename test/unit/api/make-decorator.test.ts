import { makeDecorator } from 'previewkit/preview-api';
import { expect, test } from 'vitest';

const story = () => 'bare';
const create = (more) =>
  makeDecorator({
    name: 'withNotes',
    parameterName: 'notes',
    wrapper: (_story, _context, settings) => settings,
    ...more,
  });

test('it is a decorator with or without options', () => {
  const withNotes = create();
  const context = { parameters: { notes: 'p' } };
  for (const plain of [withNotes, withNotes.decorator, withNotes()]) {
    expect(plain(story, context)).toEqual({ parameters: 'p', options: undefined });
  }
  for (const configured of [withNotes('o'), withNotes.configure('o')]) {
    expect(configured(story, context)).toEqual({ parameters: 'p', options: 'o' });
  }
  expect(withNotes(1, 2)(story, context).options).toEqual([1, 2]);
});

test('it is skipped when disabled, or on request when it has nothing to go on', () => {
  const shy = create({ skipIfNoParametersOrOptions: true });
  expect(create()(story, { parameters: { notes: { disable: true } } })).toBe('bare');
  expect(shy(story, { parameters: {} })).toBe('bare');
  expect(shy('o')(story, {})).toEqual({ options: 'o', parameters: undefined });
});

test('wrapping a story directly names the remedy', () => {
  expect(() => create()('o')(story)).toThrow(/withNotes.*context.*`decorators`/);
});
