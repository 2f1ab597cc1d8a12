// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { computeStoryId, computeStoryName } from '../../../stories/csf/ids.ts';
import { importStorybook } from '../../support/import-storybook.ts';
import { runs } from '../../support/runs.ts';

const { storyNameFromExport, toId } = await importStorybook(() => import('storybook/internal/csf'));

const attempt = (compute) => {
  try {
    return compute();
  } catch {
    return 'refused';
  }
};

test("names and ids are the same as Storybook's", () => {
  const exportName = fc.string({ unit: fc.constantFrom(...'abABZ019_$éÉЖж名'), minLength: 1 });
  const title = fc.string({
    unit: fc.oneof(fc.string({ minLength: 1, maxLength: 1 }), fc.constantFrom(...'’–—―′¿«İЖ名\t')),
  });
  fc.assert(
    fc.property(title, exportName, (kind, name) => {
      expect(computeStoryName(name)).toBe(storyNameFromExport(name));
      // Storybook gives an export whose name is all underscores the id of its component.
      fc.pre(storyNameFromExport(name) !== '');
      expect(attempt(() => computeStoryId(kind, name))).toBe(
        attempt(() => toId(kind, storyNameFromExport(name))),
      );
    }),
    { seed: 7, numRuns: runs(3000) },
  );
});
