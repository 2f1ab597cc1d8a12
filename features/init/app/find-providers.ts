import type { NodePath } from '@babel/traverse';
import type { JSXElement } from '@babel/types';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { lastName, readComponent } from './find-components.ts';
import type { Entry } from './find-entry.ts';
import { followComponent, followValue, type Value } from './follow-value.ts';
import {
  findAttribute,
  findAttributeValue,
  getTag,
  isMarkup,
  listAttributes,
  listChildren,
  listContent,
  listReturned,
  nameElement,
} from './jsx.ts';
import { holds } from './nodes.ts';
import { type Route, readRoutes, readTanStackRoutes } from './read-routes.ts';
import { DATA_ROUTERS, isRouter, TANSTACK_ROUTER } from './routers.ts';

/** One thing that the app puts around its components. */
export type Wrapper =
  | { kind: 'provider' | 'style'; name: string; file: SourceFile; element: NodePath<JSXElement> }
  | { kind: 'query'; name: 'QueryClientProvider'; specifier: string }
  | { kind: 'form'; name: 'FormProvider'; specifier: string }
  | { kind: 'router'; name: string; specifier: string; isData: boolean };

export interface Chain {
  wrappers: Wrapper[];
  /** What holds the app but is no provider, such as a guard or an error boundary. */
  skipped: string[];
  /** The project's files on the way, whose CSS and set-up apply to all. */
  files: SourceFile[];
  /** The files of the providers that are used as they are, and so run for a story too. */
  providerFiles: SourceFile[];
  /** Whether it ends at the children of the component that it is in, or at a route's outlet. */
  end?: 'children' | 'outlet';
}

export const NOTHING: Chain = { wrappers: [], skipped: [], files: [], providerFiles: [] };

const PROVIDER =
  /(Provider|Providers|Context)$|^(Theme|Grommet|PersistGate|RecoilRoot|LazyMotion|MotionConfig)$/;
/** These stand beside the app and style all of it. */
const GLOBAL_STYLE = /^(Global|GlobalStyles?|GlobalCss|CssBaseline|CSSReset|Normalize)$/;
/** These change nothing that a component could depend on. */
const TRANSPARENT =
  /^([a-z][\w.]*|(React\.)?(StrictMode|Fragment|Suspense|Profiler)|Routes|Switch)$/;
/** Among several components side by side, the one that is the app. */
const APP_NAME = /App|Root|Main|Layout|Rout(er|es)/;

const join = (outer: Partial<Chain>, inner: Chain): Chain => ({
  wrappers: [...(outer.wrappers ?? []), ...inner.wrappers],
  skipped: [...(outer.skipped ?? []), ...inner.skipped],
  files: [...(outer.files ?? []), ...inner.files],
  providerFiles: [...(outer.providerFiles ?? []), ...inner.providerFiles],
  end: inner.end,
});

/** Whether only its own file can name a context, so that a copy would be another one. */
function isPrivateContext(wrapper: Wrapper): boolean {
  if (wrapper.kind !== 'provider') return false;
  const { values, exports } = wrapper.file;
  const name = wrapper.name.replace(/\.Provider$/, '');
  return (
    lastName(values.get(name)?.node) === 'createContext' && ![...exports.values()].includes(name)
  );
}

/** As `<Compose providers={[…]}>` is. */
const isGivenProviders = (file: SourceFile, element: NodePath<JSXElement>) =>
  listAttributes(element).some(({ node }) =>
    /^providers=|=\{\[[^\]]*Provider\b/.test(file.print(node)),
  );

const score = ({ end, wrappers, files }: Chain) => [Number(!!end), wrappers.length, files.length];

function isBetter(chain: Chain, than: Chain): boolean {
  const [a, b] = [score(chain), score(than)];
  return (a.map((value, index) => value - (b[index] as number)).find(Boolean) ?? 0) > 0;
}

const pickBest = (chains: Chain[]): Chain =>
  chains.reduce((best, chain) => (isBetter(chain, best) ? chain : best), chains[0] ?? NOTHING);

/** Walks from the entry down to the app's pages, and notes what is around them. */
class ProviderFinder {
  private readonly tree: SourceTree;
  private readonly appFiles: SourceFile[];
  /** The components that are being read, since one may render itself. */
  private readonly open = new Set<NodePath>();

  constructor(tree: SourceTree, appFiles: SourceFile[]) {
    this.tree = tree;
    this.appFiles = appFiles;
  }

  /** @param view JSX, or a component. */
  async readView(view: Value): Promise<Chain> {
    const { file, path } = await followValue(this.tree, view);
    const content = readComponent(file, path) ? [] : listContent(path);
    return content.length ? this.readAll(file, content) : this.readBody(view);
  }

  /** The best chain through routes that are layouts of others, or through the only route. */
  async readLayouts(routes: Route[]): Promise<Chain> {
    const chains: Chain[] = [];
    for (const { file, view, children } of routes) {
      if (!children.length && routes.length > 1) continue;
      const outer = view ? await this.readView(view) : NOTHING;
      // A page that is alone in its layout is no root.
      const inner = await this.readLayouts(children.filter((each) => each.children.length));
      chains.push(join({ ...outer, files: [file, ...outer.files] }, { ...inner, end: undefined }));
    }
    return pickBest(chains);
  }

  /** The best chain among things that stand side by side. */
  private async readAll(file: SourceFile, content: NodePath[]): Promise<Chain> {
    const styles: Wrapper[] = [];
    const chains: Chain[] = [];
    for (const each of content) {
      const name = nameElement(file, each);
      if (each.isJSXElement() && GLOBAL_STYLE.test(name))
        styles.push({ kind: 'style', name, file, element: each });
      else chains.push(await this.read(file, each, content.length === 1));
    }
    return join({ wrappers: styles }, pickBest(chains));
  }

  private async readBody(component: Value): Promise<Chain> {
    const { file, path } = await followComponent(this.tree, component);
    // One that returns `useRoutes(…)` has no JSX.
    const body = readComponent(file, path)?.body ?? (path.isFunction() ? path : undefined);
    if (!body || this.open.has(body)) return NOTHING;
    this.open.add(body);
    const chain = await this.readAll(file, listReturned(body));
    this.open.delete(body);
    return join({ files: [file] }, chain);
  }

  private async read(file: SourceFile, element: NodePath, isAlone: boolean): Promise<Chain> {
    const name = nameElement(file, element);
    if (name === 'Route' || element.node.type === 'CallExpression') {
      const routes = await readRoutes(this.tree, { file, path: element });
      const isPage = !isAlone && name === 'Route' && !routes[0]?.children.length;
      return isPage ? NOTHING : this.readLayouts(routes);
    }
    if (!holds(element, isMarkup)) return { ...NOTHING, end: 'children' };
    if (name === 'Outlet') return { ...NOTHING, end: 'outlet' };
    const inner = await this.readAll(file, listChildren(element));
    if (!element.isJSXElement()) return inner;
    if (TRANSPARENT.test(name) && !name.endsWith('Provider')) return inner;

    const origin = await this.tree.locate(file, name.replace(/\..*/, ''));
    if (origin?.specifier && isRouter(origin)) {
      const { specifier } = origin;
      const isData = DATA_ROUTERS.includes(origin.name);
      return join(
        { wrappers: [{ kind: 'router', name: origin.name, specifier, isData }] },
        isData ? await this.readLayouts(await this.listRoutes(file, element, specifier)) : inner,
      );
    }
    if (origin?.specifier && origin.name === 'QueryClientProvider')
      return join(
        { wrappers: [{ kind: 'query', name: origin.name, specifier: origin.specifier }] },
        inner,
      );
    const component = { file, path: getTag(element) };
    const hasChildren = element.node.children.some(
      (child) => child.type !== 'JSXText' || child.value.trim() !== '',
    );
    const mayBeApp = isAlone || APP_NAME.test(name);
    const own = hasChildren || mayBeApp ? await this.readBody(component) : NOTHING;
    if (!hasChildren) return { ...own, end: own.end === 'outlet' ? own.end : undefined };

    // One that only joins providers, or that is a provider itself, is used as it is.
    const isPlain = !own.skipped.length && own.wrappers.every((each) => 'element' in each);
    const holdsState = own.wrappers.some(
      (each) => each.kind === 'provider' && findAttribute(each.element, 'value'),
    );
    const isProvider =
      (own.end === 'children' && own.wrappers.some(isPrivateContext)) ||
      isGivenProviders(file, element) ||
      PROVIDER.test(name) ||
      PROVIDER.test(origin?.name ?? '') ||
      lastName((await followValue(this.tree, component)).path.node) === 'createContext';
    const canTakeApart = own.wrappers.length > 0 && own.end === 'children';
    if (isProvider && (isPlain || holdsState || !canTakeApart)) {
      const providerFiles = [...own.files, ...own.providerFiles];
      return join({ wrappers: [{ kind: 'provider', name, file, element }], providerFiles }, inner);
    }
    if (canTakeApart) return join(own, inner);
    const holdsApp = !!inner.end || inner.wrappers.length > 0 || inner.files.length > 0;
    return join({ skipped: holdsApp ? [name] : [], files: holdsApp ? own.files : [] }, inner);
  }

  private async listRoutes(
    file: SourceFile,
    element: NodePath<JSXElement>,
    specifier: string,
  ): Promise<Route[]> {
    if (specifier === TANSTACK_ROUTER) return readTanStackRoutes(this.appFiles);
    const path = findAttributeValue(element, 'router');
    return path ? readRoutes(this.tree, { file, path }) : [];
  }
}

/** What is around an app's components, the outermost first. */
export async function findProviders(
  tree: SourceTree,
  { file, loader, roots, routerPackage }: Entry,
  appFiles: SourceFile[],
): Promise<Chain> {
  const finder = new ProviderFinder(tree, appFiles);
  const router: Wrapper[] = routerPackage
    ? [{ kind: 'router', name: 'RouterProvider', specifier: routerPackage, isData: true }]
    : [];
  let chain: Chain = { ...NOTHING, wrappers: router, files: loader ? [loader, file] : [file] };
  for (const path of roots) chain = join(chain, await finder.readView({ file, path }));
  return { ...chain, files: [...new Set(chain.files)] };
}
