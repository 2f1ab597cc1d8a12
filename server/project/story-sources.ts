import { statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { escapePath, glob, isDynamicPattern } from 'tinyglobby';
import { toImportPath, toPosix } from '../system/paths.ts';
import { UserError } from '../system/user-error.ts';
import type { StoriesEntry } from './main-config.ts';

/** A folder that holds stories. Titles that come from a path start below it. */
export interface StorySource {
  directory: string;
  files: string;
  titlePrefix: string;
  ignore: string[];
  /** Where no `main.*` says so, these MDX files are docs pages if they import the blocks. */
  possibleDocs?: string;
}

const DEFAULT_FILES = '**/*.@(mdx|stories.@(js|jsx|mjs|ts|tsx))';

const stat = (path: string) => statSync(path, { throwIfNoEntry: false });

function splitPattern(pattern: string, configDir: string): { directory: string; files: string } {
  const path = resolve(configDir, pattern);
  if (stat(path)?.isDirectory()) return { directory: path, files: DEFAULT_FILES };
  if (stat(path)) return { directory: dirname(path), files: escapePath(basename(path)) };
  const parts = toPosix(pattern).split('/');
  const start = parts.findIndex(
    (part, index) =>
      index === parts.length - 1 ||
      // A real folder may have brackets in its name, such as `app/(shop)`.
      (part &&
        // Braces and brackets may close in a later part, as in `{src/components,docs}`.
        (isDynamicPattern(part) || /[{(]/.test(part)) &&
        !stat(resolve(configDir, parts.slice(0, index + 1).join('/')))),
  );
  const directory = resolve(configDir, parts.slice(0, start).join('/'));
  return { directory, files: parts.slice(start).join('/') };
}

/** The folders above a pattern are no pattern themselves, even with brackets in their names. */
function toAbsolutePattern(pattern: string, configDir: string): string {
  const isFolder = stat(resolve(configDir, pattern))?.isDirectory();
  const { directory, files } = splitPattern(pattern, configDir);
  return `${escapePath(toPosix(directory))}/${isFolder ? '**' : files}`;
}

/** Reads the `stories` of `main.*`. */
export function toStorySources(entries: StoriesEntry[], configDir: string): StorySource[] {
  const isValid = (entry: StoriesEntry) =>
    typeof entry === 'string' || typeof entry?.directory === 'string';
  if (!Array.isArray(entries) || !entries.every(isValid)) {
    throw new UserError(
      '`stories` must be a list of patterns, or of { directory, files } objects.',
    );
  }
  const isNegated = (entry: StoriesEntry) => typeof entry === 'string' && /^!(?!\()/.test(entry);
  const ignore = (entries.filter(isNegated) as string[]).map((entry) =>
    entry.startsWith('!**') ? entry.slice(1) : toAbsolutePattern(entry.slice(1), configDir),
  );
  return entries
    .filter((entry) => !isNegated(entry))
    .map((entry) => {
      const given: Exclude<StoriesEntry, string> =
        typeof entry === 'string' ? splitPattern(entry, configDir) : entry;
      const { files = DEFAULT_FILES, titlePrefix = '' } = given;
      const directory = toPosix(resolve(configDir, given.directory));
      return { directory, files, titlePrefix, ignore };
    });
}

/** Where stories are without `main.*`. Titles leave out `src/`, as in a new Storybook. */
export const getDefaultSources = (root: string): StorySource[] =>
  [`${root}/src`, root].map((directory) => ({
    directory,
    files: '**/*.stories.*',
    possibleDocs: '**/*.mdx',
    titlePrefix: '',
    ignore: directory === root ? ['{src,dist,build,out,coverage,*-static}/**'] : [],
  }));

export const describeSource = (root: string, { directory, files }: StorySource): string =>
  `${toImportPath(root, directory).replace(/\/$/, '')}/${files}`;

const ENDING = /(?<=[.(|,{])(mdx|[cm]?[jt]sx?)(?=$|[|,)}])(?!.*\/)/g;

/** Lets a pattern also find `page.MDX`, so that such a file is not passed over in silence. */
const withAnyCase = (pattern: string) =>
  pattern.replace(ENDING, (ending) => ending.replace(/./g, (x) => `[${x}${x.toUpperCase()}]`));

/** Each matching file with the first source that finds it, by source and then by path. */
export async function findFiles(sources: StorySource[]): Promise<Map<string, StorySource>> {
  const found = new Map<string, StorySource>();
  for (const source of sources) {
    const { directory, files, ignore, possibleDocs = [] } = source;
    const paths = await glob([files, possibleDocs].flat().map(withAnyCase), {
      cwd: directory,
      absolute: true,
      expandDirectories: false,
      ignore: files.includes('node_modules') ? ignore : [...ignore, '**/node_modules/**'],
    });
    for (const path of paths.sort()) if (!found.has(path)) found.set(path, source);
  }
  return found;
}
