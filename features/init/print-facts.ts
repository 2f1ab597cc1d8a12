import { findModule, type Project } from '../../server/project/read-project.ts';
import { findPackage } from '../../server/system/packages.ts';
import { toImportPath } from '../../server/system/paths.ts';
import { findEndpoints } from './app/find-endpoints.ts';
import { findStorageKeys } from './app/find-usage.ts';
import type { App } from './app/read-app.ts';
import type { Workspace } from './read-workspace.ts';

const PACKAGES = [
  'react',
  'vite',
  'typescript',
  'vitest',
  'storybook',
  'msw',
  'msw-storybook-addon',
];

/** Text from the project, as Markdown that cannot be anything but code. */
const toCode = (text: string) => `\`${text.replace(/[`\s]+/g, ' ')}\``;

/** What is known about a project, as a Markdown list. */
export async function printFacts(
  project: Project,
  app: App,
  workspace: Workspace,
): Promise<string> {
  const { root, viteRoot, configDir, previewFile } = project;
  const show = (path: string | undefined) =>
    path?.startsWith(root) ? toImportPath(root, path) : path;
  const { tree, texts, files } = app;
  const listImports = (areStyles: boolean) =>
    app.imports.filter(({ isStyle }) => isStyle === areStyles).map(({ source }) => show(source));
  const facts: Record<string, Iterable<string | undefined>> = {
    Versions: PACKAGES.map(
      (name) => findPackage(viteRoot, name) && `${name} ${findPackage(viteRoot, name)?.version}`,
    ),
    'Package manager': [workspace.packageManager],
    'Monorepo tool': [workspace.monorepoTool],
    'Config folder': [show(configDir)],
    'Config files': [show(findModule(configDir, 'main')), show(previewFile)],
    'Entry file': [show(app.entry?.file.path)],
    'Providers, the outermost first': app.wrappers.map(({ name }) => name),
    CSS: [...listImports(true), ...app.links],
    'Set-up modules and calls': [
      ...listImports(false),
      ...app.setUp.map(({ file, path }) => file.print(path.node)),
    ],
    'Portal roots': app.portalRoots,
    'Storage keys': await findStorageKeys(tree, texts, files),
    Endpoints: await findEndpoints(tree, texts, files),
  };
  const lines = Object.entries(facts).map(([name, values]) => {
    const known = [...values].filter((value) => value !== undefined);
    return `${name}: ${known.map(toCode).join(', ') || 'none found'}`;
  });
  return [...lines, ...app.notes.map((note) => note.replace(/^<[\w.]+>/, toCode))]
    .map((line) => `- ${line}`)
    .join('\n');
}
