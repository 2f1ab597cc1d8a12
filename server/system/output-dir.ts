import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findUp } from './paths.ts';
import { readManifest } from './read-manifest.ts';
import { readText } from './read-text.ts';

/** Where `build` writes the site, unless it is told another folder. */
export const DEFAULT_OUTPUT_DIR = 'previewkit-static';

const STORYBOOK_OUTPUT_DIR = 'storybook-static';

/**
 * The folder for a build that names none. A package script that has taken the place of Storybook's
 * build keeps its folder, since whatever publishes or tests the site looks there.
 * @param script The name of the package script that is running.
 */
export function chooseOutputDir(cwd: string, script: string | undefined): string {
  const manifest = findUp(cwd, 'package.json');
  const { scripts = {} } = manifest ? readManifest(manifest) : {};
  if (!script || !Object.hasOwn(scripts, script)) return DEFAULT_OUTPUT_DIR;
  const ignoreFile = findUp(cwd, '.gitignore');
  const commands = Object.values(scripts).join('\n');
  const text = `${commands}\n${ignoreFile ? readText(ignoreFile).text : ''}`;
  const usesOurs = text.includes(DEFAULT_OUTPUT_DIR) || existsSync(join(cwd, DEFAULT_OUTPUT_DIR));
  const stillBuilds = /(?<![\w:-])(storybook|sb) build\b/.test(commands);
  const usesTheirs = script.includes('storybook') || text.includes(STORYBOOK_OUTPUT_DIR);
  return usesTheirs && !usesOurs && !stillBuilds ? STORYBOOK_OUTPUT_DIR : DEFAULT_OUTPUT_DIR;
}
