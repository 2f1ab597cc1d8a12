import * as own from 'previewkit/viewport';
import * as original from 'storybook/viewport';
import { expect, test } from 'vitest';

test('the built-in viewports have Storybook’s keys and sizes', () => {
  expect(own.MINIMAL_VIEWPORTS).toEqual(original.MINIMAL_VIEWPORTS);
  expect(own.INITIAL_VIEWPORTS).toEqual(original.INITIAL_VIEWPORTS);
});
