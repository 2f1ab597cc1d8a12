// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { align } from '../../../features/diff/compare/align.ts';

const alignEqual = (base, head) =>
  align(base.length, head.length, (one, other) => Number(base[one] === head[other]));

const countCommon = ([first, ...base], head) => {
  if (first === undefined) return 0;
  const at = head.indexOf(first);
  return Math.max(countCommon(base, head), at < 0 ? 0 : 1 + countCommon(base, head.slice(at + 1)));
};

test('pairs as many equal items as any order-keeping choice can', () => {
  const list = fc.array(fc.nat(3), { maxLength: 9 });
  fc.assert(
    fc.property(list, list, (base, head) => {
      const pairs = alignEqual(base, head);
      expect(pairs.map(([one]) => base[one])).toEqual(pairs.map(([, other]) => head[other]));
      expect(pairs).toHaveLength(countCommon(base, head));
    }),
    { seed: 1 },
  );
});

test('finds every item of a long list again after a long insertion', () => {
  const base = Array.from({ length: 3000 }, (_, index) => index);
  const head = base.toSpliced(100, 0, ...Array(900).fill(-1));
  expect(alignEqual(base, head)).toHaveLength(3000);
  expect(alignEqual(head, base)).toHaveLength(3000);
});
