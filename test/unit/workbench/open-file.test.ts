// @vitest-environment node
import { afterEach, expect, test, vi } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { openFile } from '../../../server/vite/editor/open-file.ts';
import { spyOnConsole } from '../../support/console.ts';

afterEach(() => vi.unstubAllEnvs());

test.skipIf(process.platform === 'win32')(
  'an editor that is missing is named, with the remedy',
  async () => {
    spyOnConsole('log');
    vi.stubEnv('LAUNCH_EDITOR', `${root}/no-such-editor`);
    await expect(openFile([root], root, { file: 'package.json' })).rejects.toThrow(
      /^The editor failed: .*no-such-editor.*\. Set LAUNCH_EDITOR/,
    );
  },
);

test.each([-1, 1.5, 1e21])('the line %d is refused', async (line) => {
  await expect(openFile([root], root, { file: 'package.json', line })).rejects.toThrow(
    'whole numbers',
  );
});
