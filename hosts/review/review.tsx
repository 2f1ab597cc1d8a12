import { useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { subscribeToResize } from '../shell/subscribe-to-resize.ts';
import { useSettings } from '../shell/use-settings.ts';
import { ReviewContext, type ReviewState, type Tools } from './model/context.ts';
import { filterGroups, listGroups } from './model/groups.ts';
import { findPlace } from './model/selection.ts';
import { SETTINGS } from './model/settings.ts';
import { useAcceptance } from './model/use-acceptance.ts';
import { useSelection } from './model/use-selection.ts';
import { AcceptBar } from './pages/accept-bar.tsx';
import { MainPage } from './pages/main-page.tsx';
import type { ReviewData } from './review-files.ts';
import { Sidebar } from './sidebar/sidebar.tsx';
import { TREE_ID } from './sidebar/tree.tsx';

const NARROW_WIDTH = 760;

function useReviewState(data: ReviewData): ReviewState {
  const allGroups = useMemo(() => listGroups(data.report), [data]);
  const causes = useMemo(() => allGroups.flatMap(({ cause }) => cause ?? []), [allGroups]);
  const [query, setQuery] = useState('');
  const [selection, select] = useSelection();
  const [settings, updateSettings] = useSettings(SETTINGS);
  const [tools, setTools] = useState<Tools>({ zoom: 'auto', isMeasuring: false });
  return {
    ...{ data, allGroups, query, setQuery, selection, select, settings, updateSettings, tools },
    groups: useMemo(() => filterGroups(allGroups, query), [allGroups, query]),
    place: useMemo(() => findPlace(allGroups, selection), [allGroups, selection]),
    acceptance: useAcceptance(data, causes),
    updateTools: (change) => setTools((old) => ({ ...old, ...change })),
  };
}

export function Review({ data }: { data: ReviewData }) {
  const state = useReviewState(data);
  const isNarrow = useSyncExternalStore(subscribeToResize, () => innerWidth < NARROW_WIDTH);
  const [wantsList, setWantsList] = useState(false);
  const { theme } = state.settings;
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = theme === 'auto' ? 'light dark' : theme;
  }, [theme]);

  /** On a narrow screen, what has the focus goes away with the list or the page. */
  function showList(isShown: boolean) {
    if (!isNarrow || isShown === wantsList) return;
    flushSync(() => setWantsList(isShown));
    document
      .querySelector<HTMLElement>(isShown ? `#${TREE_ID}` : '.rv-bar button')
      ?.focus({ preventScroll: true });
  }

  return (
    <ReviewContext value={state}>
      <div className="pk-theme wb-app rv-app" data-narrow={isNarrow}>
        <div className="rv-columns">
          <Sidebar isNarrow={isNarrow} isShown={!isNarrow || wantsList} setShown={showList} />
          {isNarrow && wantsList ? (
            <main className="wb-unseen">
              <h1>Causes and stories</h1>
            </main>
          ) : (
            <MainPage onShowList={isNarrow ? () => showList(true) : undefined} />
          )}
        </div>
        <AcceptBar />
      </div>
    </ReviewContext>
  );
}
