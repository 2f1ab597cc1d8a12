import type { Project } from '../../server/project/read-project.ts';
import { runsOnReact } from '../../server/project/runs-on-react.ts';
import { findModule } from '../../server/system/find-script.ts';
import { findPackage } from '../../server/system/packages.ts';
import { toImportPath } from '../../server/system/paths.ts';
import { findEndpoints } from './app/find-endpoints.ts';
import { findStorageKeys } from './app/find-usage.ts';
import { type App, readApp } from './app/read-app.ts';
import { findStyles } from './plain/find-styles.ts';
import type { Workspace } from './read-workspace.ts';

const PACKAGES = ['vite', 'typescript', 'vitest', 'storybook', 'msw', 'msw-storybook-addon'];

/** Text from the project, as Markdown that cannot be anything but code. */
const toCode = (text: string) => `\`${text.replace(/[`\s]+/g, ' ')}\``;

type Facts = Record<string, Iterable<string | undefined>>;

const show = ({ root }: Project, path: string | undefined) =>
  path?.startsWith(root) ? toImportPath(root, path) : path;

async function listAppFacts(project: Project, app: App): Promise<Facts> {
  const { tree, texts, files } = app;
  const listImports = (areStyles: boolean) =>
    app.imports
      .filter(({ isStyle }) => isStyle === areStyles)
      .map(({ source }) => show(project, source));
  return {
    'Entry file': [show(project, app.entry?.file.path)],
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
}

/** What is known about a project, as a Markdown list. Only a React app's source is read. */
export async function printFacts(project: Project, workspace: Workspace): Promise<string> {
  const { viteRoot, configDir, previewFile, framework } = project;
  const app = runsOnReact(framework) ? await readApp(project) : undefined;
  const facts: Facts = {
    Versions: [...(app ? ['react'] : framework.singletons), ...PACKAGES].map(
      (name) => findPackage(viteRoot, name) && `${name} ${findPackage(viteRoot, name)?.version}`,
    ),
    'Package manager': [workspace.packageManager],
    'Monorepo tool': [workspace.monorepoTool],
    'Config folder': [show(project, configDir)],
    'Config files': [findModule(configDir, 'main'), previewFile].map((file) => show(project, file)),
    ...(app
      ? await listAppFacts(project, app)
      : { CSS: findStyles(viteRoot).map((source) => show(project, source)) }),
  };
  const lines = Object.entries(facts).map(([name, values]) => {
    const known = [...values].filter((value) => value !== undefined);
    return `${name}: ${known.map(toCode).join(', ') || 'none found'}`;
  });
  return [...lines, ...(app?.notes ?? []).map((note) => note.replace(/^<[\w.]+>/, toCode))]
    .map((line) => `- ${line}`)
    .join('\n');
}
