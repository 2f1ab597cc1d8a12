import { existsSync } from 'node:fs';
import type { Project } from '../../server/project/read-project.ts';
import { findModule } from '../../server/system/find-script.ts';
import { toImportPath } from '../../server/system/paths.ts';
import { type App, readApp } from './app/read-app.ts';
import type { FilePlan } from './plan.ts';
import { printPatterns } from './print-patterns.ts';
import { nameFramework, printPreview } from './print-preview.ts';
import { printStarters } from './print-starters.ts';

function printMain(app: App, { viteRoot }: Project, storyFiles: string[]): string {
  const paths = [...storyFiles, ...app.components.map(({ file }) => file.path)];
  const folders = new Set(
    paths.map((path) => /^\.\/([\w-]+\/)?/.exec(toImportPath(viteRoot, path))?.[1] ?? '**/'),
  );
  const starts = folders.has('**/') ? [''] : folders.size ? [...folders] : ['src/'];
  const framework = nameFramework(app);
  return `export default {${framework ? `\n  framework: 'previewkit/${framework}',` : ''}
  stories: ${printPatterns(viteRoot, starts, 'js|jsx|ts|tsx')},
};
`;
}

async function listNextPackages({ viteRoot, vite }: Project): Promise<string[]> {
  const { listPluginToInstall } = await import('../../frameworks/next/node/find-packages.ts');
  return listPluginToInstall(viteRoot, vite.version);
}

/** A config with the app's own providers, and stories for a few of its components. */
export async function planReactFiles(project: Project, storyFiles: string[]): Promise<FilePlan> {
  const { root, viteRoot, configDir, previewFile } = project;
  const app = await readApp(project);
  const hasTypes = app.entry
    ? /\.tsx?$/.test(app.entry.file.path)
    : existsSync(`${viteRoot}/tsconfig.json`);
  const language = hasTypes ? 'ts' : 'js';
  const files = new Map<string, string>();
  const notes: string[] = [];

  const framework = nameFramework(app);
  const mainFile = findModule(configDir, 'main');
  if (!mainFile) files.set(`${configDir}/main.${language}`, printMain(app, project, storyFiles));
  else if (framework && project.framework.name !== framework)
    notes.push(
      `Set framework: 'previewkit/${framework}' in ${toImportPath(root, mainFile)}, to give each story a router.`,
    );
  const path = `${configDir}/preview.${language}x`;
  const print = async (parts: App) => (await printPreview(parts, configDir, hasTypes)).text;
  if (previewFile) notes.push(`${toImportPath(root, previewFile)} exists, and is left as it is.`);
  else {
    const preview = await printPreview(app, configDir, hasTypes);
    files.set(path, preview.text);
    notes.push(...preview.notes, ...app.notes);
  }

  // Only at the first set-up, so that starters which were declined or deleted stay away.
  const starters = storyFiles.length || previewFile ? [] : [...(await printStarters(app))];
  return {
    files,
    preview: previewFile ? undefined : { path, app, print },
    starters: new Map(starters.filter(([path]) => !existsSync(path))),
    packages: app.next && !mainFile ? await listNextPackages(project) : [],
    notes,
  };
}
