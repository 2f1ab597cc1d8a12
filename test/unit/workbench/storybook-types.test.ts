// @vitest-environment node
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import manifest from '../../../package.json';
import { STORYBOOK_MODULES } from '../../../server/vite/find-stand-in.ts';

test('each module that we stand in for has its types declared', () => {
  const text = Object.entries(manifest.exports)
    .filter(([name]) => name.startsWith('./storybook-types'))
    .map(([, file]) => readFileSync(new URL(`../../../${file}`, import.meta.url), 'utf8'))
    .join('\n');
  const endings = [...text.matchAll(/^declare module '\*(.+)'/gm)].map(([, ending]) => ending);
  const isDeclared = (name) => endings.some((ending) => name.endsWith(ending));
  expect(STORYBOOK_MODULES.filter((name) => !isDeclared(name))).toEqual([]);
});
