import { existsSync } from 'node:fs';
import { findNeeds, findYarnPins } from '../../server/project/find-vitest.ts';
import { findModule, type Project } from '../../server/project/read-project.ts';
import { findFiles } from '../../server/project/story-sources.ts';
import { SCRIPT } from '../../server/system/find-script.ts';
import { describeInstall, findPackage } from '../../server/system/packages.ts';
import { toImportPath } from '../../server/system/paths.ts';
import { listMissingScripts } from './add-scripts.ts';
import { type App, readApp } from './app/read-app.ts';
import { findIgnoreFile } from './ignore-site.ts';
import type { Install } from './install-packages.ts';
import { printPreview, usesTanStack } from './print-preview.ts';
import { printStarters, type Starter } from './print-starters.ts';

/** What `init` would do. The files are by absolute path, and none of them exists. */
export interface Plan {
  files: Map<string, string>;
  /** How the preview among the files is made, so that it can be made again with less in it. */
  preview?: { path: string; app: App; print(app: App): Promise<string> };
  starters: Map<string, Starter>;
  scripts: [name: string, command: string][];
  /** The `.gitignore` that gets a line for the built site. */
  ignoreFile?: string;
  install?: Install;
  notes: string[];
}

function printMain(app: App, { viteRoot }: Project, storyFiles: string[]): string {
  const paths = [...storyFiles, ...app.components.map(({ file }) => file.path)];
  const folders = new Set(
    paths.map((path) => /^\.\/([\w-]+\/)?/.exec(toImportPath(viteRoot, path))?.[1] ?? '**/'),
  );
  const starts = folders.has('**/') ? [''] : folders.size ? [...folders] : ['src/'];
  return `export default {${usesTanStack(app) ? "\n  framework: 'previewkit/tanstack'," : ''}
  stories: [${starts.map((start) => `'../${start}**/*.stories.@(js|jsx|ts|tsx)'`).join(', ')}],
};
`;
}

async function planInstall(dir: string): Promise<Install | undefined> {
  const { packages, upgrade } = findNeeds(dir);
  if (!packages.length) return undefined;
  const command = await describeInstall(dir, packages.join(' '));
  return { command, packages, upgrade, pins: await findYarnPins(dir, packages) };
}

export async function createPlan(project: Project, manifest: string): Promise<Plan> {
  const { root, viteRoot, configDir, previewFile } = project;
  const app = await readApp(project);
  const storyFiles = [...(await findFiles(project.sources)).keys()].filter((path) =>
    SCRIPT.test(path),
  );
  const hasTypes = app.entry
    ? /\.tsx?$/.test(app.entry.file.path)
    : existsSync(`${viteRoot}/tsconfig.json`);
  const language = hasTypes ? 'ts' : 'js';
  const files = new Map<string, string>();
  const notes: string[] = [];

  const mainFile = findModule(configDir, 'main');
  if (!mainFile) files.set(`${configDir}/main.${language}`, printMain(app, project, storyFiles));
  else if (usesTanStack(app) && project.framework.name !== 'tanstack')
    notes.push(
      `Set framework: 'previewkit/tanstack' in ${toImportPath(root, mainFile)}, to give each story a router.`,
    );
  const path = `${configDir}/preview.${language}x`;
  const print = async (parts: App) => (await printPreview(parts, configDir, hasTypes)).text;
  if (previewFile) notes.push(`${toImportPath(root, previewFile)} exists, and is left as it is.`);
  else {
    const preview = await printPreview(app, configDir, hasTypes);
    files.set(path, preview.text);
    notes.push(...preview.notes, ...app.notes);
  }
  if (!findPackage(viteRoot, 'previewkit'))
    notes.push(
      'previewkit is not installed in this package. Its scripts need that, or a global one.',
    );

  // Only at the first set-up, so that starters which were declined or deleted stay away.
  const starters = storyFiles.length || previewFile ? [] : [...(await printStarters(app))];
  const scripts = listMissingScripts(manifest);
  return {
    files,
    preview: previewFile ? undefined : { path, app, print },
    starters: new Map(starters.filter(([path]) => !existsSync(path))),
    scripts,
    // With the scripts alone, so that a line which was deleted stays away.
    ignoreFile: scripts.length ? findIgnoreFile(root) : undefined,
    install: await planInstall(viteRoot),
    notes,
  };
}
