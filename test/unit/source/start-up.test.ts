// @vitest-environment node
import * as vite from 'vite';
import { expect, test, vi } from 'vitest';
import { Indexer } from '../../../server/indexer/indexer.ts';
import { getDefaultSources } from '../../../server/project/story-sources.ts';
import { OLDER_VITE } from '../workbench/parsers.ts';
import { writeFiles } from '../workbench/write-files.ts';

const onLoad = vi.hoisted(() => vi.fn());
vi.mock('@babel/parser', (importOriginal) => {
  onLoad();
  return importOriginal();
});

test('Babel is loaded to index stories only before Vite 8', async () => {
  const root = writeFiles({
    'A.stories.tsx': 'export default {}; export const A: S = () => <b />;',
  });
  const listIds = async (vite) => {
    const { index } = await new Indexer({ vite, root, sources: getDefaultSources(root) }).refresh();
    return Object.keys(index.entries);
  };
  expect(await listIds(vite)).toEqual(['a--a']);
  expect(onLoad).not.toHaveBeenCalled();
  expect(await listIds(OLDER_VITE)).toEqual(['a--a']);
  expect(onLoad).toHaveBeenCalledOnce();
});
