import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type { Project } from '../../../server/project/read-project.ts';
import type { SourceFile } from '../../../server/source/source-file.ts';
import { SourceTree } from '../../../server/source/source-tree.ts';
import { isFile } from '../../../server/system/find-script.ts';
import { toImportPath } from '../../../server/system/paths.ts';
import { type FoundComponent, findComponents, openAppFiles } from './find-components.ts';
import { findCycleEntries } from './find-cycle-entries.ts';
import { type Entry, findEntry } from './find-entry.ts';
import { findInnerProviders } from './find-inner-providers.ts';
import { findNextApp, type NextApp } from './find-next-app.ts';
import { type Chain, findProviders, NOTHING, type Wrapper } from './find-providers.ts';
import { findRootImports, type RootImport } from './find-root-imports.ts';
import { findSetUp, quoteCode, type SetUp } from './find-set-up.ts';
import { findIds } from './find-usage.ts';
import { type HtmlFacts, NO_HTML, readHtml } from './read-html.ts';
import { TextReader } from './text-reader.ts';

/** An app, as its source shows it. */
export interface App {
  /** The folder of `index.html`. */
  dir: string;
  tree: SourceTree;
  texts: TextReader;
  files: SourceFile[];
  entry?: Entry;
  next?: NextApp;
  html: HtmlFacts;
  wrappers: Wrapper[];
  /** In the app's order. */
  imports: RootImport[];
  /** For each cycle of imports whose order matters, the file that the app imports first. */
  cycleEntries: SourceFile[];
  /** The calls that components depend on. */
  setUp: SetUp[];
  /** The addresses of the stylesheets that cannot be imported. */
  links: string[];
  portalRoots: string[];
  components: FoundComponent[];
  /** What could not be worked out, a sentence each. */
  notes: string[];
}

const FORMS = 'react-hook-form';

function describeOthers(root: string, components: FoundComponent[], chain: Chain): string[] {
  const names = chain.wrappers.map(({ name }) => name.replace(/.*\./, ''));
  const files = [...chain.files, ...chain.providerFiles];
  return components
    .filter(
      ({ name, file }) =>
        name.endsWith('Provider') && !names.includes(name) && !files.includes(file),
    )
    .map(
      ({ name, file }) =>
        `${name} in ${toImportPath(root, file.path)} was not found around the app, so it is left out. Stories that need it can add it.`,
    );
}

const describeInner = (inner: Wrapper[]): string[] =>
  inner.length
    ? [
        `The app has these providers around a part of it only, but every story gets them: ${inner.map(({ name }) => name).join(', ')}.`,
      ]
    : [];

function describeFonts(root: string, entry: Entry | undefined): string[] {
  if (!entry?.file.requests.some((specifier) => specifier.startsWith('next/font/'))) return [];
  return [
    `${toImportPath(root, entry.file.path)} loads fonts with next/font. To see them in stories, load them in the preview too, and add their classes to document.documentElement.`,
  ];
}

/** TanStack's router can give an app its Query provider, which then is in no JSX. */
function findImpliedQuery(wrappers: Wrapper[], files: SourceFile[]): Wrapper[] {
  const specifier = files.map(({ imports }) => imports.get('QueryClient')?.specifier).find(Boolean);
  const isMissing = specifier && !wrappers.some(({ kind }) => kind === 'query');
  return isMissing ? [{ kind: 'query', name: 'QueryClientProvider', specifier }] : [];
}

/** A field that reads its form from a context needs some form around it. */
function findForm(files: SourceFile[]): Wrapper[] {
  const isRead = files.some(({ imports }) => imports.get('useFormContext')?.specifier === FORMS);
  return isRead ? [{ kind: 'form', name: 'FormProvider', specifier: FORMS }] : [];
}

/** Reads `index.html`, the entry file, the root component and the layouts. It runs none of them. */
export async function readApp(project: Project): Promise<App> {
  const { root, vite, viteRoot, viteConfig } = project;
  const tree = await SourceTree.of(project);
  const dir = posix.resolve(viteRoot, viteConfig.root ?? '.');
  const envDir = posix.resolve(dir, viteConfig.envDir || '.');
  const texts = new TextReader(tree, vite.loadEnv('development', envDir, viteConfig.envPrefix));
  const htmlFile = [`${dir}/index.html`, `${dir}/public/index.html`].find(existsSync);
  const html = htmlFile ? readHtml(htmlFile) : NO_HTML;
  const next = findNextApp(dir);
  const entry = findEntry(
    tree,
    dir,
    html.scripts.map((src) => posix.join(dir, src)),
    next?.roots,
  );
  const files = await openAppFiles(tree, viteRoot);
  const components = [...findComponents(files).values()].flat();
  const chain = entry ? await findProviders(tree, entry, files) : NOTHING;
  const { providerFiles } = chain;
  const found = await findInnerProviders(tree, components, files, chain);
  const inner = [...found.map(({ wrapper }) => wrapper), ...findForm(files)];
  const homes = [...providerFiles, ...found.flatMap(({ home }) => home ?? [])];
  const wrappers = [...chain.wrappers, ...inner];
  const { imports, others } = await findRootImports(tree, chain.files, providerFiles);
  const notImported = chain.files.filter((file) => !providerFiles.includes(file));
  const setUp = entry ? findSetUp(entry, notImported) : [];

  const usedIds = await findIds(
    texts,
    files.filter((file) => file !== entry?.file),
  );
  const mountIds = await findIds(texts, entry ? [entry.file] : []);
  const stylesheets = html.stylesheets.map((href) => href.replace('%PUBLIC_URL%', ''));
  const isSource = (href: string) => isFile(posix.join(dir, href));
  const linked = stylesheets
    .filter(isSource)
    .map((href) => ({ source: posix.join(dir, href), isStyle: true }));
  return {
    dir,
    tree,
    texts,
    files,
    entry,
    next,
    html,
    wrappers: [...findImpliedQuery(wrappers, files), ...wrappers],
    imports: [...new Map([...linked, ...imports].map((each) => [each.source, each])).values()],
    cycleEntries: entry ? await findCycleEntries(tree, entry.file, files) : [],
    setUp: setUp.filter(({ isNeeded }) => isNeeded),
    links: stylesheets.filter((href) => !isSource(href)),
    portalRoots: html.ids.filter((id) => usedIds.has(id) || !mountIds.has(id)),
    components,
    notes: [
      ...(entry
        ? []
        : [
            'No entry file that renders the app was found, so add its providers and CSS to the preview yourself.',
          ]),
      ...[...new Set(chain.skipped)].map(
        (name) =>
          `<${name}> is around the app but does not look like a provider, so it is left out.`,
      ),
      ...others.map(
        (specifier) =>
          `The app imports "${specifier}" for its effect. Import it in the preview if components need that.`,
      ),
      ...setUp
        .filter(({ isNeeded }) => !isNeeded)
        .map(
          (each) =>
            `${toImportPath(root, each.file.path)} runs ${quoteCode(each)} as the app starts. Copy that to the preview if components need it.`,
        ),
      ...describeFonts(root, entry),
      ...describeInner(inner),
      ...describeOthers(root, components, { ...chain, wrappers, providerFiles: homes }),
    ],
  };
}
