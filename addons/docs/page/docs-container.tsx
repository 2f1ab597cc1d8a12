import { type ReactNode, useMemo, useSyncExternalStore } from 'react';
import type { Parameters } from '../../../channel/events.ts';
import { DocsContext, useDocs } from '../docs-context.ts';
import { Boundary } from '../parts/boundary.tsx';
import { Contents } from '../parts/contents.tsx';
import type { DocsContextProps, DocsHost } from '../types.ts';

/** The parts of `storybook/theming` that a docs page uses. */
interface Theming {
  themes: Record<'light' | 'dark', object>;
  ensure(variables: object): object;
  ThemeProvider(props: { theme: object | undefined; children: ReactNode }): ReactNode;
}

export interface DocsContainerProps {
  /** What a `docs.container` is given. @default that of the page */
  context?: DocsContextProps;
  /** A Storybook theme. Its `base` makes the page light or dark. @default the workbench's theme */
  theme?: { base?: string; fontBase?: string; fontCode?: string };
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

/**
 * The frame of every docs page, with its theme and its table of contents.
 * @example
 * const container = (props) => <Provider><DocsContainer {...props} /></Provider>;
 */
export function DocsContainer({ context: given, theme, children }: DocsContainerProps): ReactNode {
  const outer = useDocs();
  const context = given ?? outer;
  const { host } = context;
  const isWorkbenchDark = useSyncExternalStore(host.subscribe, host.isDark);
  const isDark = theme?.base ? theme.base === 'dark' : isWorkbenchDark && followsWorkbench(host);
  const { toc, lang } = getDocsParameters(host);
  const theming: Theming | undefined = host.theming;
  const storybookTheme = useMemo(
    // A theme may say no more than its `base`.
    () => theming?.ensure({ ...theming.themes[isDark ? 'dark' : 'light'], ...theme }),
    [theming, theme, isDark],
  );
  const fonts = { '--pkd-font': theme?.fontBase, '--pkd-mono': theme?.fontCode };
  const page = (
    <div
      className={`sbdocs sbdocs-wrapper pkd-page${isDark ? ' pkd-dark' : ''}`}
      style={fonts as object}
    >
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
