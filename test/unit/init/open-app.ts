import * as vite from 'vite';
import { readApp } from '../../../features/init/app/read-app.ts';
import { printPreview } from '../../../features/init/print-preview.ts';
import { writeFiles } from '../workbench/write-files.ts';

/** What `init` reads from some files, and the preview that it would write. */
export async function openApp(files) {
  const root = writeFiles({ 'package.json': '{}', ...files });
  const project = {
    vite,
    root,
    viteRoot: root,
    configDir: `${root}/.storybook`,
    viteConfig: {},
    framework: { singletons: ['react'] },
  };
  const app = await readApp(project);
  const { text, notes } = await printPreview(app, project.configDir, true);
  return {
    project,
    app,
    text,
    notes: [...notes, ...app.notes].join('\n'),
    names: app.wrappers.map(({ name }) => name),
    effects: [...text.matchAll(/^import '(.*)';$/gm)].map(([, source]) => source),
  };
}

/** A file with a context, its provider and a hook that reads it. */
export const provide = (name) => `const Own = createContext(null);
  export const use${name} = () => useContext(Own);
  export const ${name}Provider = ({ children }) => <Own.Provider value={1}>{children}</Own.Provider>;`;
