import { composeStory } from 'previewkit/react';
import { expect, test, vi } from 'vitest';
import { toErrorReport } from '../../../stories/to-error-report.ts';

test("a project's `globals` are its initial ones", () => {
  const project = { globals: { locale: 'es', unit: 'kg' }, initialGlobals: { unit: 'g' } };
  expect(composeStory({}, {}, project).globals).toEqual({ locale: 'es', unit: 'g' });
});

test('beforeEach gets the test tools, the component id and the global types', async () => {
  let seen: unknown;
  const story = {
    args: { onClick: vi.fn() },
    render: () => null,
    beforeEach(context) {
      seen = context;
    },
  };
  await composeStory(story, { title: 'Kit/Card' }, { globalTypes: { locale: {} } }, 'A').run();
  expect(seen).toMatchObject({
    componentId: 'kit-card',
    globalTypes: { locale: {} },
    canvas: { getByRole: expect.any(Function) },
    userEvent: { click: expect.any(Function) },
  });
});

const loop = Object.create(null);
loop.self = loop;

test.each([
  [{ status: 404 }, '{"status":404}'],
  [Object.create(null), '{}'],
  [loop, expect.stringMatching(/not an Error.*console/)],
  [null, 'null'],
  [undefined, 'undefined'],
  [Symbol('sold out'), 'Symbol(sold out)'],
])('a thrown %o is reported in words', (thrown, message) => {
  expect(toErrorReport(thrown)).toEqual({ name: 'Error', message });
});
