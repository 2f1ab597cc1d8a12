// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { findTanStack } from '../../../frameworks/tanstack/node/find-tanstack.ts';
import { readPreviewSetup } from '../../../server/project/read-preview-setup.ts';
import { PARSERS } from '../workbench/parsers.ts';
import { writeFiles } from '../workbench/write-files.ts';

describe.each(PARSERS)('%s', (_, vite) => {
  test.each([
    ["import { definePreview as define } from 'a';", true],
    ["/*\nimport { definePreview } from 'a';\n*/", false],
    ["import { definePreview } from 'a'; const = 1;", true],
  ])('a preview with %j is a factory: %s', async (text, isFactory) => {
    const root = writeFiles({ 'preview.ts': text });
    expect(await readPreviewSetup(vite, `${root}/preview.ts`)).toMatchObject({ isFactory });
  });

  test.each([
    ["import preview from 'previewkit/tanstack/preview';", 'tanstack'],
    ["import type { Preview } from 'previewkit/tanstack';", 'tanstack'],
    ["// import preview from 'previewkit/tanstack/preview';", undefined],
    ["import preview from 'previewkit/tanstack/preview'; const = 1;", 'tanstack'],
  ])('a preview with %j chooses the framework %s', async (text, name) => {
    const manifest = '{ "version": "19.0.0" }';
    const root = writeFiles({
      'package.json': '{}',
      'preview.ts': text,
      'node_modules/react/package.json': manifest,
      'node_modules/react-dom/package.json': manifest,
      'node_modules/@tanstack/react-router/package.json': manifest,
    });
    const project = { vite, root, viteRoot: root, main: {}, typescript: { reactDocgen: false } };
    const framework = await findTanStack({ ...project, previewFile: `${root}/preview.ts` });
    expect(framework?.name).toBe(name);
  });
});
