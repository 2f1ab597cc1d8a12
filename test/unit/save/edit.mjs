import { join } from 'node:path';
import * as vite from 'vite';
import { editStory } from '../../../features/save/story/edit-story.ts';
import { editSvelteStory } from '../../../features/save/story/edit-svelte-story.ts';
import { computeChanges } from '../../../hosts/workbench/preview/save/compute-changes.ts';
import { findSource } from '../../../server/source/find-source.ts';

/** Vite 8 has a parser of its own, and Babel stands in for it before that. */
const { rolldownVersion: _, ...olderVite } = vite;

/**
 * Saves to the story `A` with both parsers, which must agree. `from` and `to` are its args before
 * and after.
 */
export async function edit(code, options) {
  const { from = {}, to = {}, inherited = {}, argTypes = {}, exportName = 'A', name } = options;
  const changes = computeChanges({ initialArgs: from, argTypes }, { ...from, ...to }, inherited);
  const play = options.play && {
    imports: [],
    spies: [],
    mayReplace: false,
    testModule: 'storybook/test',
    ...options.play,
  };
  const { path = 'a.stories.tsx' } = options;
  const resolve = async (dir, specifier) => findSource(join(dir, specifier));
  const run = (each) =>
    (path.endsWith('.svelte') ? editSvelteStory : editStory)(
      code,
      { exportName, changes, play, name },
      { vite: each, path, resolve, canEncode: () => true },
    );
  const [newer, older] = [await run(vite), await run(olderVite)];
  if (newer.code !== older.code) throw new Error(`${newer.code}\nbut with Babel:\n${older.code}`);
  return newer.code;
}

export const CSF = "export default { title: 'T' };\n";
export const FACTORY = "import preview from './preview';\nconst meta = preview.meta({});\n";

/** What becomes of the code after `head`, which must stay as it is. */
export async function editAfter(head, code, options) {
  const edited = await edit(head + code, options);
  return edited.startsWith(head) ? edited.slice(head.length) : edited;
}
