import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';

test('the type tests in test/types hold', () => {
  const { stdout, status } = spawnSync('npx', ['tsc', '-p', 'test/types'], {
    cwd: root,
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
});
