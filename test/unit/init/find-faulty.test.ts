// @vitest-environment node
import { expect, test } from 'vitest';
import { findFaulty } from '../../../features/init/find-faulty.ts';

const PARTS = [0, 1, 2, 3, 4];

test('finds every set of faulty parts, each with its own fault', async () => {
  for (let set = 0; set < 2 ** PARTS.length; set++) {
    const bad = PARTS.filter((part) => set & (2 ** part));
    const faulty = await findFaulty(PARTS, async (parts) =>
      parts.find((part) => bad.includes(part))?.toString(),
    );
    expect([...faulty]).toEqual(bad.map((part) => [part, `${part}`]));
  }
});

test('a part that needs a faulty one goes too', async () => {
  const faulty = await findFaulty(PARTS, async (parts) => {
    if (parts.includes(1)) return 'no key';
    return parts.includes(3) ? 'needs 1' : undefined;
  });
  expect(Object.fromEntries(faulty)).toEqual({ 1: 'no key', 3: 'needs 1' });
});

test('no part is blamed for a fault that is there without any', async () => {
  expect((await findFaulty(PARTS, async () => 'no browser')).size).toBe(0);
});
