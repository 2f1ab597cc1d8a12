import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { glob } from 'tinyglobby';
import type { Project } from '../../server/project/read-project.ts';
import { getPackageName, isBareImport } from '../../server/system/packages.ts';
import { isInPackage, isInside, toImportPath } from '../../server/system/paths.ts';
import { readText } from '../../server/system/read-text.ts';
import { type Import, listImports } from './list-imports.ts';

/** What runs a file: previewkit, the project's own test runner, or some other tool. */
export type Runner = 'workbench' | 'tests' | 'tool';

/** An import of a package, and the file that has it. */
export interface Use extends Import {
  package: string;
  file: string;
  /** The file as a message names it. */
  shown: string;
  runner: Runner;
}

export interface Files {
  uses: Use[];
  /** The text of each file that has a sought word, by its path. */
  texts: Map<string, string>;
  /** Those of them that do not parse, each as a message names it. */
  unread: { shown: string; text: string }[];
}

const SOURCES = ['**/*.{js,jsx,ts,tsx,mjs,cjs,mts,cts,mdx,vue,svelte}', '**/tsconfig*.json'];
const NOT_SOURCES = ['**/{node_modules,.git,.yarn,.cache,.next,.turbo}', 'dist', 'coverage'];

const TEST_FILE = /\.(test|spec)\.\w+$|^(vitest|jest|tests?)[.-]?setup\.|^setup[.-]?tests?\./i;
const TOOL_FILE = /\.(config|workspace)\.\w+$|^\.\w+rc\.|^test-runner\./;

function findRunner(project: Project, file: string, stories: Set<string>): Runner {
  const { root, viteRoot, configDir, configFiles } = project;
  const [dir, name] = [dirname(file), basename(file)];
  const isAtTop = [root, viteRoot, configDir].includes(dir);
  if (stories.has(file)) return 'workbench';
  if (configFiles.includes(file) || (isAtTop && TOOL_FILE.test(name))) return 'tool';
  // A set-up file in the config folder is for the tests of stories.
  return TEST_FILE.test(name) && dir !== configDir ? 'tests' : 'workbench';
}

/** The source files in a folder, without those of the sites that were built there. */
async function findSources(cwd: string): Promise<string[]> {
  const options = { cwd, absolute: true, dot: true, followSymbolicLinks: false };
  const files = await glob([...SOURCES, '**/iframe.html'], { ...options, ignore: NOT_SOURCES });
  const sites = files
    .filter((file) => file.endsWith('/iframe.html') && existsSync(`${dirname(file)}/index.json`))
    .map(dirname);
  return files.filter(
    (file) => !file.endsWith('.html') && !sites.some((site) => isInside(site, file)),
  );
}

/**
 * Reads the files of the package, of its config folder, and of its stories.
 * @param words Only a file with one of these in its text is parsed.
 */
export async function readFiles(
  project: Project,
  storyFiles: string[],
  words: string[],
): Promise<Files> {
  const { root, viteRoot, configDir, configFiles, sources } = project;
  const others = [configDir, ...sources.map(({ directory }) => directory)].filter(
    (dir) => !isInside(viteRoot, dir) && !isInPackage(`${dir}/`),
  );
  const found = await Promise.all([...new Set([viteRoot, ...others])].map(findSources));
  const scripts = [...storyFiles, ...configFiles].filter((file) =>
    /\.(mdx|svelte|[cm]?[jt]sx?)$/.test(file),
  );
  const stories = new Set(storyFiles);
  const files: Files = { uses: [], texts: new Map(), unread: [] };
  for (const file of [...new Set([...found.flat(), ...scripts])].sort()) {
    const shown = toImportPath(root, file);
    const text = readText(file).text;
    if (!words.some((word) => text.includes(word))) continue;
    files.texts.set(file, text);
    if (file.endsWith('.json')) continue;
    const runner = findRunner(project, file, stories);
    const imports = await listImports(project, file, text).catch(() => undefined);
    if (!imports) files.unread.push({ shown, text });
    for (const { specifier, name, isType } of imports ?? []) {
      const use = { specifier, name, isType, file, shown, runner };
      if (isBareImport(specifier)) files.uses.push({ ...use, package: getPackageName(specifier) });
    }
  }
  return files;
}
