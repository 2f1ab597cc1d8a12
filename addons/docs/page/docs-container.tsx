import {
  type ReactNode,
  useEffect,
  useId,
  useInsertionEffect,
  useMemo,
  useSyncExternalStore,
} from 'react';
import type { Parameters } from '../../../channel/events.ts';
import { adoptStyles } from '../../api/adopt-styles.ts';
import { adaptTheme, pickMarks } from '../../api/brand/adapt-theme.ts';
import { checkTheme } from '../../api/brand/check-theme.ts';
import { readColor } from '../../api/brand/color.ts';
import { omitUndefined } from '../../api/records.ts';
import type { ThemeVars } from '../../api/theme-vars.ts';
import { DocsContext, useDocs } from '../docs-context.ts';
import { Boundary } from '../parts/boundary.tsx';
import { Contents } from '../parts/contents.tsx';
import type { DocsContextProps, DocsHost } from '../types.ts';
import { computePageLook } from './compute-page-look.ts';

/** The parts of `storybook/theming` that a docs page uses. */
interface Theming {
  themes: Record<'light' | 'dark', object>;
  ensure(variables: object): object;
  ThemeProvider(props: { theme: object | undefined; children: ReactNode }): ReactNode;
}

export interface DocsContainerProps {
  /** What a `docs.container` is given. @default that of the page */
  context?: DocsContextProps;
  /** A Storybook theme. Its colours and fonts apply to the page. @default the workbench's theme */
  theme?: ThemeVars;
  /** The page. */
  children?: ReactNode;
}

/** `parameters.docs` of the page's story file, or else of the project. */
export const getDocsParameters = ({ attached, projectAnnotations }: DocsHost): Parameters =>
  (attached[0]?.meta ?? projectAnnotations).parameters?.docs ?? {};

/** Markup that a project wrote for its pages may have colours that need a light ground. */
function followsWorkbench(host: DocsHost): boolean {
  const { page, components } = getDocsParameters(host);
  const isMdx = host.entry.importPath.endsWith('.mdx');
  return !components && !(isMdx ? host.data.hasOwnLook : page);
}

/** The page's own theme, or else as much of the workbench's as is safe. */
function useTheme(host: DocsHost, own: ThemeVars | undefined): ThemeVars {
  const isWorkbenchDark = useSyncExternalStore(host.subscribe, host.isDark);
  const outer = useSyncExternalStore(host.subscribe, host.getWorkbenchTheme);
  const follows = followsWorkbench(host);
  const base = isWorkbenchDark && follows ? 'dark' : 'light';
  return useMemo(() => {
    if (own?.base) return own;
    const taken = outer && (follows ? adaptTheme(outer, base) : pickMarks(outer));
    return { ...omitUndefined(taken ?? {}), ...own, base };
  }, [own, outer, follows, base]);
}

/**
 * The frame of every docs page, with its theme and its table of contents.
 * @example
 * const container = (props) => <Provider><DocsContainer {...props} /></Provider>;
 */
export function DocsContainer({
  context: given,
  theme: own,
  children,
}: DocsContainerProps): ReactNode {
  const outer = useDocs();
  const context = given ?? outer;
  const { host } = context;
  const theme = useTheme(host, own);
  useEffect(() => checkTheme(own), [own]);
  const id = useId();
  const look = useMemo(
    () =>
      Object.keys(theme).length > 1
        ? computePageLook(theme, `.pkd-page[data-look="${id}"]`, readColor)
        : undefined,
    [theme, id],
  );
  const css = look?.css;
  useInsertionEffect(() => (css ? adoptStyles(document, css) : undefined), [css]);
  const isDark = look?.isDark ?? theme.base === 'dark';
  const { toc, lang } = getDocsParameters(host);
  const theming: Theming | undefined = host.theming;
  const storybookTheme = useMemo(
    // A theme may say no more than its `base`.
    () => theming?.ensure({ ...theming.themes[isDark ? 'dark' : 'light'], ...own }),
    [theming, own, isDark],
  );
  const page = (
    <div className={`sbdocs sbdocs-wrapper pkd-page${isDark ? ' pkd-dark' : ''}`} data-look={id}>
      <div className="sbdocs sbdocs-content" lang={lang}>
        {children}
      </div>
      {toc && !toc.disable && (
        <Boundary heading="The table of contents could not be shown">
          <Contents {...(toc === true ? {} : toc)} className="pkd-side sbdocs-toc--custom" />
        </Boundary>
      )}
    </div>
  );
  return (
    <DocsContext.Provider value={context}>
      {theming ? (
        <theming.ThemeProvider theme={storybookTheme}>{page}</theming.ThemeProvider>
      ) : (
        page
      )}
    </DocsContext.Provider>
  );
}
