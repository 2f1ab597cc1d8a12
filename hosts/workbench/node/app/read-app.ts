import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { isFile } from '../project/find-script.ts';
import type { Project } from '../project/load-project.ts';
import { toImportPath } from '../project/paths.ts';
import { type FoundComponent, findComponents, openAppFiles } from './find-components.ts';
import { type Entry, findEntry } from './find-entry.ts';
import { findProviders, type Wrapper } from './find-providers.ts';
import { findUsage, type Usage } from './find-usage.ts';
import { type HtmlFacts, NO_HTML, readHtml } from './read-html.ts';
import type { SourceFile } from './source-file.ts';
import { SourceTree } from './source-tree.ts';

/** An app, as its source shows it. */
export interface App extends Usage {
  tree: SourceTree;
  entry?: Entry;
  html: HtmlFacts;
  wrappers: Wrapper[];
  /** Stylesheets and set-up modules to import, each an absolute path or a package's file. */
  imports: string[];
  /** The addresses of the stylesheets that cannot be imported. */
  links: string[];
  portalRoots: string[];
  components: FoundComponent[];
  /** What could not be worked out, a sentence each. */
  notes: string[];
}

const STYLESHEET = /\.(css|s[ac]ss|less|styl|pcss)$/;
/** The modules that an entry imports for an effect which components depend on. */
const SET_UP = /i18n|locale|polyfill|font|css|style|theme|reflect-metadata/i;

async function listRootImports(
  tree: SourceTree,
  files: SourceFile[],
  notes: string[],
): Promise<string[]> {
  const imports: string[] = [];
  for (const { path, effects, imports: named } of files) {
    // TanStack Start and React Router link a stylesheet by its address.
    const linked = [...named.values()].flatMap(
      ({ specifier }) => /^(.*\.css)\?url$/.exec(specifier)?.[1] ?? [],
    );
    for (const specifier of [...effects, ...linked]) {
      if (STYLESHEET.test(specifier) || SET_UP.test(specifier))
        imports.push((await tree.resolve(posix.dirname(path), specifier)) ?? specifier);
      else
        notes.push(
          `The app imports "${specifier}" for its effect. Import it in the preview if components need that.`,
        );
    }
  }
  return imports;
}

function describeOthers(
  root: string,
  components: FoundComponent[],
  wrappers: Wrapper[],
  files: SourceFile[],
): string[] {
  const names = wrappers.map(({ name }) => name);
  return components
    .filter(
      ({ name, file }) =>
        name.endsWith('Provider') && !names.includes(name) && !files.includes(file),
    )
    .map(
      ({ name, file }) =>
        `${name} in ${toImportPath(root, file.path)} is not around the whole app, so it is left out. Stories that need it can add it.`,
    );
}

/** TanStack's router can give an app its Query provider, which then is in no JSX. */
function findImpliedQuery(wrappers: Wrapper[], files: SourceFile[]): Wrapper[] {
  const specifier = files.map(({ imports }) => imports.get('QueryClient')?.specifier).find(Boolean);
  const isMissing = specifier && !wrappers.some(({ kind }) => kind === 'query');
  return isMissing ? [{ kind: 'query', name: 'QueryClientProvider', specifier }] : [];
}

/** Reads `index.html`, the entry file and the root component. It runs none of them. */
export async function readApp(project: Project): Promise<App> {
  const { root, viteRoot, viteConfig } = project;
  const tree = await SourceTree.of(project);
  const dir = posix.resolve(viteRoot, viteConfig.root ?? '.');
  const htmlFile = [`${dir}/index.html`, `${dir}/public/index.html`].find(existsSync);
  const html = htmlFile ? readHtml(htmlFile) : NO_HTML;
  const entry = findEntry(
    tree,
    dir,
    html.scripts.map((src) => posix.join(dir, src)),
  );
  const {
    wrappers = [],
    skipped = [],
    files: rootFiles = [],
  } = entry ? await findProviders(tree, entry) : {};
  const notes = [
    ...(entry
      ? []
      : [
          'No entry file that renders the app was found, so add its providers and CSS to the preview yourself.',
        ]),
    ...[...new Set(skipped)].map(
      (name) => `<${name}> is around the app but does not look like a provider, so it is left out.`,
    ),
  ];

  const files = await openAppFiles(tree, viteRoot);
  const components = [...findComponents(files).values()].flat();
  const usage = findUsage(files.filter((file) => file !== entry?.file));
  const mountIds = findUsage(entry ? [entry.file] : []).ids;
  const stylesheets = html.stylesheets.map((href) => href.replace('%PUBLIC_URL%', ''));
  const isSource = (href: string) => isFile(posix.join(dir, href));
  const imports = [
    ...stylesheets.filter(isSource).map((href) => posix.join(dir, href)),
    ...(await listRootImports(tree, rootFiles, notes)),
  ];
  return {
    ...usage,
    tree,
    entry,
    html,
    wrappers: [...findImpliedQuery(wrappers, files), ...wrappers],
    imports: [...new Set(imports)],
    links: stylesheets.filter((href) => !isSource(href)),
    portalRoots: html.ids.filter((id) => usage.ids.has(id) || !mountIds.has(id)),
    components,
    notes: [...notes, ...describeOthers(root, components, wrappers, rootFiles)],
  };
}
