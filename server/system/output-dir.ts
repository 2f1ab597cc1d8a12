import { findUp } from './paths.ts';
import { readNearestManifest } from './read-manifest.ts';
import { readText } from './read-text.ts';

/** Where `build` writes the site, unless it is told another folder. */
export const DEFAULT_OUTPUT_DIR = 'previewkit-static';

/** Where `diff` writes its review, and where its shards keep their results. */
export const DEFAULT_REVIEW_DIR = 'previewkit-diff';
export const DEFAULT_PARTS_DIR = '.previewkit-reports';

const STORYBOOK_OUTPUT_DIR = 'storybook-static';

const findNamed = (text: string) =>
  [DEFAULT_OUTPUT_DIR, STORYBOOK_OUTPUT_DIR].find((name) => text.includes(name));

/**
 * The folder for a build that names none. A package script that has taken the place of Storybook's
 * build keeps its folder, since whatever publishes or tests the site looks there.
 * @param script The name of the package script that is running.
 */
export function chooseOutputDir(cwd: string, script: string | undefined): string {
  const { scripts = {} } = readNearestManifest(cwd);
  if (!script || !Object.hasOwn(scripts, script)) return DEFAULT_OUTPUT_DIR;
  const commands = Object.values(scripts).join('\n');
  // The two are being compared, and neither is to replace the other's site.
  if (/(?<![\w:-])(storybook|sb) build\b/.test(commands)) return DEFAULT_OUTPUT_DIR;
  const ignoreFile = findUp(cwd, '.gitignore');
  return (
    findNamed(commands) ??
    findNamed(ignoreFile ? readText(ignoreFile).text : '') ??
    (script.includes('storybook') ? STORYBOOK_OUTPUT_DIR : DEFAULT_OUTPUT_DIR)
  );
}
