// @vitest-environment node
import { expect, test, vi } from 'vitest';
import { WritePolicy } from '../../../hosts/workbench/node/build/write-policy.ts';
import { toImportPath, toPosix } from '../../../server/system/paths.ts';

vi.mock('node:path', async (importOriginal) => (await importOriginal()).win32);

test('a drive has one letter, however the shell gave it', () => {
  expect(toPosix('c:\\shop\\src')).toBe('C:/shop/src');
  expect(toImportPath(toPosix('c:\\shop'), 'c:/shop/src/a.tsx')).toBe('./src/a.tsx');
});

test('a build may write to its draft, and not to the app’s, in either case', () => {
  const { isAllowed } = new WritePolicy('c:\\shop', 'c:/shop/dist/site');
  expect(isAllowed('C:/Shop/dist/site/.previewkit-draft-1/index.html', 'remove')).toBe(true);
  expect(isAllowed('c:/shop/dist/index.html', 'write')).toBe(false);
});
