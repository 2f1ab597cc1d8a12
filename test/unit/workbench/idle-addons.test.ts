// @vitest-environment node
import { expect, onTestFinished, test, vi } from 'vitest';
import { isIdleAddon } from '../../../server/project/known-addons.ts';
import { writeFiles } from './write-files.ts';

const RUNNER = {
  'node_modules/@storybook/test-runner/package.json': '{ "version": "0.26.0" }',
};

test.each([
  ["beside Storybook's test runner", RUNNER, '', false],
  ['without that runner', {}, '', true],
  ['under Vitest', RUNNER, 'true', true],
])('whether addon-coverage is left out %s', (_where, files, vitest, isIdle) => {
  vi.stubEnv('VITEST', vitest);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(isIdleAddon('@storybook/addon-coverage', writeFiles(files))).toBe(isIdle);
});
