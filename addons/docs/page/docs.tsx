import { type ElementType, type ReactNode, useEffect, useMemo, useSyncExternalStore } from 'react';
import { DocsPage } from '../blocks/docs-page.tsx';
import { createDocsContext } from '../create-docs-context.ts';
import { DocsContext } from '../docs-context.ts';
import { Boundary } from '../parts/boundary.tsx';
import { Fault } from '../parts/fault.tsx';
import { type Components, ComponentsContext, PROSE_COMPONENTS } from '../prose/components.tsx';
import type { DocsHost } from '../types.ts';
import { DocsContainer, getDocsParameters } from './docs-container.tsx';

interface Props {
  host: DocsHost;
  /** The compiled MDX file. @default `parameters.docs.page`, or the generated page */
  content?: ElementType;
  /** Called once the page, or the reason why it cannot be shown, is on the screen. */
  onShown(): void;
}

/** A message in the place of each component that the MDX file forgot to import. */
const createStandIns = ({ data, entry }: DocsHost): Components =>
  Object.fromEntries(
    Object.entries(data.unknownComponents ?? {}).map(([name, line]) => [
      name,
      () => (
        <Fault
          heading={`<${name}> could not be shown`}
          place={`${entry.importPath}, line ${line}`}
          error={`${name} is not imported.`}
        />
      ),
    ]),
  );

/** A whole docs page. */
export function Docs({ host, content, onShown }: Props): ReactNode {
  const { page, container, theme, components: given } = getDocsParameters(host);
  const context = useMemo(() => createDocsContext(host), [host]);
  const components = useMemo(
    () => ({ ...createStandIns(host), ...PROSE_COMPONENTS, ...given }),
    [host, given],
  );
  // A container may choose its theme by a global.
  useSyncExternalStore(host.subscribe, host.getGlobals);
  useEffect(onShown, [onShown]);
  const Container = container ?? DocsContainer;
  const Page = content ?? page ?? DocsPage;
  const place = host.entry.importPath;
  return (
    <DocsContext.Provider value={context}>
      <ComponentsContext.Provider value={components}>
        <Boundary
          heading="The container of this page threw an error"
          place={place}
          frame={(fault) => <DocsContainer>{fault}</DocsContainer>}
        >
          <Container context={context} theme={theme}>
            <Boundary heading="This page threw an error" place={place}>
              <Page />
            </Boundary>
          </Container>
        </Boundary>
      </ComponentsContext.Provider>
    </DocsContext.Provider>
  );
}
