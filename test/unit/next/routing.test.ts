import { notFound, redirect } from 'next/navigation';
import { expect, test } from 'vitest';
import { computeLocation } from '../../../frameworks/next/routing/compute-location.ts';
import { readRedirect, readRefusal } from '../../../frameworks/next/routing/signals.ts';

function catchFrom(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

test("Next.js's own signals are read, and no other error is", () => {
  const errors = [() => redirect('/a;b', 'push'), () => redirect('/c'), notFound].map(catchFrom);
  expect(
    [...errors, new Error('NEXT_REDIRECT'), null].map((e) => readRedirect(e) ?? readRefusal(e)),
  ).toEqual([
    { method: 'push', href: '/a;b' },
    { method: 'replace', href: '/c' },
    'notFound',
    undefined,
    undefined,
  ]);
});

test('params come from pairs or from an object', () => {
  const params = { id: '7', rest: ['a', 'b'] };
  expect(computeLocation({ segments: ['shop', ...Object.entries(params)] }).params).toEqual(params);
  expect(computeLocation({ segments: params }).params).toEqual(params);
});

test('segments that are no list name the parameter', () => {
  expect(() => computeLocation({ segments: 'shop' })).toThrow('nextjs.navigation.segments');
});
