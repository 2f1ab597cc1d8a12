import { readComponent } from './find-components.ts';
import type { Entry } from './find-entry.ts';
import { findAttribute, listChildren, listContent, listReturned, nameElement } from './jsx.ts';
import { DATA_ROUTERS, isAppRouter } from './routers.ts';
import type { Path, SourceFile } from './source-file.ts';
import type { SourceTree } from './source-tree.ts';

/** One thing that the app puts around its components. */
export type Wrapper =
  | { kind: 'provider' | 'style'; name: string; file: SourceFile; element: Path }
  | { kind: 'query'; name: 'QueryClientProvider'; specifier: string }
  | { kind: 'router'; name: string; specifier: string; isData: boolean };

interface Chain {
  wrappers: Wrapper[];
  /** What holds the app but is no provider, such as a guard or an error boundary. */
  skipped: string[];
  /** The project's files on the way, whose CSS applies to all. */
  files: SourceFile[];
  /** Whether it ends at the children of the component that it is in. */
  reachesChildren?: boolean;
}

const NOTHING: Chain = { wrappers: [], skipped: [], files: [] };

const PROVIDER = /(Provider|Providers|Context)$|^(Theme|Grommet|PersistGate)$/;
/** These stand beside the app and style all of it. */
const GLOBAL_STYLE = /^(Global|GlobalStyles?|GlobalCss|CssBaseline|CSSReset|Normalize)$/;
/** These change nothing that a component could depend on. */
const TRANSPARENT = /^([a-z]\w*|(React\.)?(StrictMode|Fragment|Suspense|Profiler)|Routes|Switch|)$/;
/** Among several components side by side, the one that is the app. */
const APP_NAME = /App|Root|Main|Layout|Rout(er|es)/;

const join = (outer: Partial<Chain>, inner: Chain): Chain => ({
  wrappers: [...(outer.wrappers ?? []), ...inner.wrappers],
  skipped: [...(outer.skipped ?? []), ...inner.skipped],
  files: [...(outer.files ?? []), ...inner.files],
  reachesChildren: inner.reachesChildren,
});

const score = ({ reachesChildren, wrappers, files }: Chain) => [
  Number(!!reachesChildren),
  wrappers.length,
  files.length,
];

function isBetter(chain: Chain, than: Chain): boolean {
  const [a, b] = [score(chain), score(than)];
  return (a.map((value, index) => value - (b[index] as number)).find(Boolean) ?? 0) > 0;
}

/** Walks from the entry down to the app's pages, and notes what is around them. */
class ProviderFinder {
  private readonly tree: SourceTree;
  /** The components that are being read, since one may render itself. */
  private readonly open = new Set<Path>();

  constructor(tree: SourceTree) {
    this.tree = tree;
  }

  /** The best chain among things that stand side by side. */
  async readAll(file: SourceFile, content: Path[]): Promise<Chain> {
    const styles: Wrapper[] = [];
    let best = NOTHING;
    for (const each of content) {
      const name = nameElement(file, each);
      if (GLOBAL_STYLE.test(name)) styles.push({ kind: 'style', name, file, element: each });
      else {
        const chain = await this.read(file, each, content.length === 1);
        if (best === NOTHING || isBetter(chain, best)) best = chain;
      }
    }
    return join({ wrappers: styles }, best);
  }

  async readBody(file: SourceFile, value: Path | undefined): Promise<Chain> {
    const body = readComponent(file, value)?.body;
    if (!body || this.open.has(body)) return NOTHING;
    this.open.add(body);
    const chain = await this.readAll(file, listReturned(body));
    this.open.delete(body);
    return join({ files: [file] }, chain);
  }

  private async read(file: SourceFile, element: Path, isAlone: boolean): Promise<Chain> {
    if (!element.node.children) return { ...NOTHING, reachesChildren: true };
    const name = nameElement(file, element);
    const children = listChildren(element);
    if (name === 'Route') return children.length ? this.readLayout(file, element) : NOTHING;
    const inner = await this.readAll(file, children);
    if (TRANSPARENT.test(name)) return inner;

    const origin = await this.tree.locate(file, name.replace(/\..*/, ''));
    if (origin?.specifier && isAppRouter(origin)) {
      const { specifier } = origin;
      return join(
        {
          wrappers: [
            {
              kind: 'router',
              name: origin.name,
              specifier,
              isData: DATA_ROUTERS.includes(origin.name),
            },
          ],
        },
        inner,
      );
    }
    if (origin?.specifier && origin.name === 'QueryClientProvider')
      return join(
        { wrappers: [{ kind: 'query', name: origin.name, specifier: origin.specifier }] },
        inner,
      );
    const hasChildren = element.node.children.some(
      ({ value }: Path['node']) => value?.trim() !== '',
    );
    const mayBeApp = isAlone || APP_NAME.test(name);
    const own =
      origin?.file && !name.includes('.') && (hasChildren || mayBeApp)
        ? await this.readBody(origin.file, origin.file.values.get(origin.name))
        : NOTHING;
    if (!hasChildren) return { ...own, reachesChildren: false };

    // One that only joins providers, or that is a provider itself, is used as it is.
    const isPlain = !own.skipped.length && own.wrappers.every((each) => 'element' in each);
    const holdsState = own.wrappers.some(
      (each) => each.kind === 'provider' && findAttribute(each.element, 'value'),
    );
    const isProvider = PROVIDER.test(name) || PROVIDER.test(origin?.name ?? '');
    if (isProvider && (isPlain || holdsState))
      return join({ wrappers: [{ kind: 'provider', name, file, element }] }, inner);
    if (own.wrappers.length && own.reachesChildren) return join(own, inner);
    const holdsApp = inner.reachesChildren || inner.wrappers.length > 0 || inner.files.length > 0;
    return join({ skipped: holdsApp ? [name] : [] }, inner);
  }

  /** A route that has other routes inside is their layout. */
  private readLayout(file: SourceFile, route: Path): Promise<Chain> {
    const attribute = findAttribute(route, 'element');
    return this.readAll(file, attribute ? listContent(attribute) : listChildren(route));
  }
}

/** What is around an app's components, the outermost first. */
export async function findProviders(
  tree: SourceTree,
  { file, roots, routerPackage }: Entry,
): Promise<Chain> {
  const finder = new ProviderFinder(tree);
  const router: Wrapper[] = routerPackage
    ? [{ kind: 'router', name: 'RouterProvider', specifier: routerPackage, isData: true }]
    : [];
  let chain: Chain = { ...NOTHING, wrappers: router, files: [file] };
  for (const root of roots) {
    const content = readComponent(file, root) ? [] : listContent(root);
    chain = join(
      chain,
      await (content.length ? finder.readAll(file, content) : finder.readBody(file, root)),
    );
  }
  return { ...chain, files: [...new Set(chain.files)] };
}
