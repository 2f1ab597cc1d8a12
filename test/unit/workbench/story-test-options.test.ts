// @vitest-environment node
import { expect, test } from 'vitest';
import { checkOptions } from '../../../hosts/vitest/node/check-options.ts';
import { selectTests } from '../../../hosts/vitest/tester/select-tests.ts';

const entries = Object.entries({
  plain: ['test'],
  slow: ['test', 'slow'],
  visual: ['visual'],
}).map(([id, tags]) => ({ id, tags }));

test.each([
  [undefined, 'plain slow (visual)'],
  [{ include: ['visual', 'slow'] }, 'slow visual'],
  [{ include: [] }, 'plain slow visual'],
  [{ include: ['test'], exclude: ['slow'] }, 'plain'],
  [{ skip: ['slow'] }, 'plain (slow) (visual)'],
])('the tags %j give the tests %s', (tags, expected) => {
  const names = selectTests(entries, tags).map(({ entry: { id }, isSkipped }) =>
    isSkipped ? `(${id})` : id,
  );
  expect(names.join(' ')).toBe(expected);
});

test.each([
  [{ tags: ['slow'] }, '`tags`'],
  [{ tags: { include: 'slow' } }, '`tags.include`'],
  [{ tags: { excludes: ['slow'] } }, '`tags.excludes`'],
  [{ initialGlobals: 'dark' }, '`initialGlobals`'],
])('storyTests(%j) is refused', (options, name) => {
  expect(() => checkOptions(options)).toThrow(name);
});
