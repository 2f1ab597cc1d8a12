// @vitest-environment node
import { expect, test } from 'vitest';
import { chooseOutputDir } from '../../../server/system/output-dir.ts';
import { writeFiles } from './write-files.ts';

const [OURS, THEIRS] = ['previewkit-static', 'storybook-static'];
const BUILD = 'previewkit build';

test.each([
  ['build-storybook', { 'build-storybook': BUILD }, '', THEIRS],
  ['site', { site: BUILD }, '', OURS],
  ['site', { site: BUILD }, `dist\n${THEIRS}\n`, THEIRS],
  ['site', { site: BUILD, serve: `http-server ${THEIRS}` }, OURS, THEIRS],
  ['build-storybook', { 'build-storybook': BUILD }, `${THEIRS}\n${OURS}`, OURS],
  ['build-storybook', { 'build-storybook': BUILD, serve: `serve ${OURS}` }, THEIRS, OURS],
  ['site', { site: BUILD, 'build-storybook': 'storybook build' }, THEIRS, OURS],
  ['npx', { 'build-storybook': BUILD }, THEIRS, OURS],
  [undefined, { 'build-storybook': BUILD }, THEIRS, OURS],
])('the script %s of %j, where Git ignores %j, builds to %s', (script, scripts, ignored, dir) => {
  const root = writeFiles({ 'package.json': JSON.stringify({ scripts }), '.gitignore': ignored });
  expect(chooseOutputDir(root, script)).toBe(dir);
});
