import { existsSync } from 'node:fs';
import type { Project } from '../../../server/project/read-project.ts';
import { findModule } from '../../../server/system/find-script.ts';
import { toImportPath } from '../../../server/system/paths.ts';
import { quote } from '../app/guess-value.ts';
import { ImportList } from '../import-list.ts';
import type { FilePlan } from '../plan.ts';
import { printPatterns } from '../print-patterns.ts';
import { readTypeCheck } from '../read-type-check.ts';
import { findStyles } from './find-styles.ts';
import { printExample } from './print-example.ts';

function printPreview({ viteRoot, configDir }: Project): string {
  const paths = new ImportList(configDir, false);
  const lines = findStyles(viteRoot).map((each) => `import ${quote(paths.toSpecifier(each))};\n`);
  return `${lines.join('')}${lines.length ? '\n' : ''}export default {};\n`;
}

/** A config and one story, for an app whose components and providers we cannot read. */
export function planPlainFiles(project: Project, storyFiles: string[]): FilePlan {
  const { root, viteRoot, configDir, previewFile, framework } = project;
  const folder = existsSync(`${viteRoot}/src`) ? 'src' : 'stories';
  const isTypeScript = existsSync(`${viteRoot}/tsconfig.json`);
  const hasTypes = isTypeScript && readTypeCheck(`${viteRoot}/${folder}/index.ts`).seesOurTypes;
  const language = isTypeScript ? 'ts' : 'js';
  const example = printExample(framework.name, hasTypes);
  const files = new Map<string, string>();
  const notes: string[] = [];

  const mainFile = findModule(configDir, 'main');
  if (!mainFile) {
    const endings = example.name.endsWith('.svelte') ? 'js|ts|svelte' : 'js|jsx|ts|tsx';
    const start = storyFiles.every((file) => file.startsWith(`${viteRoot}/${folder}/`))
      ? `${folder}/`
      : '';
    files.set(
      `${configDir}/main.${language}`,
      `export default {\n  framework: '${example.entry}',\n  stories: ${printPatterns(viteRoot, [start], endings)},\n};\n`,
    );
  }
  if (previewFile) notes.push(`${toImportPath(root, previewFile)} exists, and is left as it is.`);
  else {
    // Before the preview, since a later run takes that for the sign of a finished set-up.
    if (!storyFiles.length) files.set(`${viteRoot}/${folder}/${example.name}`, example.text);
    files.set(`${configDir}/preview.${language}`, printPreview(project));
    notes.push(
      "Only in a React app does init read the providers and try each component. Here the preview gets just the app's stylesheets, so add any plugins, stores or contexts that your components need.",
    );
  }
  return { files, starters: new Map(), notes };
}
