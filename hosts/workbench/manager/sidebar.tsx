import {
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { keepComposingKey } from '../../../addons/api/keyboard.ts';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import type { Problem } from '../../../stories/protocol/catalog.ts';
import { Brand } from './brand/brand.tsx';
import { AffectedFilter } from './filter/affected-filter.tsx';
import type { Filter } from './filter/compute-filter.ts';
import { TagFilter } from './filter/tag-filter.tsx';
import { ICONS } from './icons.ts';
import { getConfigStore } from './manager-config.ts';
import type { Navigation } from './navigation.ts';
import { Problems } from './problems.tsx';
import { searchStories } from './search-stories.ts';
import { getSidebarConfig, isDocsMode } from './sidebar-config.ts';
import { getTestsSlot } from './sidebar-tests.ts';
import { computeTree } from './story-tree.ts';
import { Tree } from './tree.tsx';

interface Props {
  navigation: Navigation;
  filter: Filter;
  storyId: string | undefined;
  problems: Problem[];
  searchField: RefObject<HTMLInputElement | null>;
  onSelect(storyId: string, byFolder: boolean): void;
  /** Buttons for the end of the heading's row. */
  children: ReactNode;
}

/** More rows than this would slow typing, and nobody reads that far. */
const MAX_MATCHES = 200;

function describeMatches({ length }: unknown[]): string {
  if (length > MAX_MATCHES) return `The first ${MAX_MATCHES} of ${length} matches`;
  return length === 1 ? '1 match' : `${length || 'No'} matches`;
}

function describeEmpty({ total }: Filter): string {
  if (total) return 'The filter hides every story';
  return isDocsMode() ? 'No docs pages' : 'No stories';
}

export function Sidebar(props: Props) {
  const { navigation, filter, storyId, problems, searchField, children } = props;
  const linkEnd = useSyncExternalStore(navigation.address.values.subscribe, navigation.getLinkEnd);
  const config = useSyncExternalStore(getConfigStore().subscribe, getSidebarConfig);
  const { refs } = useSyncExternalStore(navigation.state.subscribe, navigation.state.get);
  const { api } = navigation.manager;
  const { tests, only } = useSyncExternalStore(getTestsSlot().subscribe, getTestsSlot().get);
  const settings = useMemo(() => ({ linkEnd, config, api, tests }), [linkEnd, config, api, tests]);
  const onSelect = (id: string, byFolder: boolean) => {
    props.onSelect(id, byFolder);
    if (!byFolder) tests?.onOpen(id);
  };
  const [query, setQuery] = useState('');
  const lists = useRef<HTMLDivElement>(null);
  const tree = useMemo(
    () => computeTree(filter.listed, config.showRoots, refs),
    [filter, config, refs],
  );
  const found = useMemo(
    () => (query.trim() ? searchStories(tree, query) : undefined),
    [tree, query],
  );
  const matches = useMemo(() => found?.slice(0, MAX_MATCHES), [found]);
  const treeProps = {
    tree,
    storyId,
    settings,
    onSelect,
    onExit: () => searchField.current?.focus(),
  };

  const onKeyDown = (event: KeyboardEvent) => {
    if (keepComposingKey(event)) return;
    const list = lists.current?.lastElementChild;
    const focusList = () =>
      list?.querySelector<HTMLElement>(matches ? 'a' : '[tabindex="0"]')?.focus();
    if (event.key === 'ArrowDown') focusList();
    else if (event.key === 'Enter' && matches?.[0]) onSelect(matches[0].key, false);
    else if (event.key === 'Escape' && query) setQuery('');
    else if (event.key === 'Escape') return focusList();
    else return;
    event.preventDefault();
  };

  return (
    <>
      <div className="wb-brand sidebar-header">
        <Brand />
        {children}
      </div>
      <div className="wb-search">
        <Icon path={ICONS.search} />
        <input
          ref={searchField}
          className="pk-input"
          type="search"
          placeholder="Search stories"
          aria-label="Search stories"
          autoComplete="off"
          spellCheck={false}
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={onKeyDown}
        />
        <AffectedFilter {...filter} />
        <TagFilter {...filter} />
      </div>
      <p className="wb-status" role="status">
        {found ? describeMatches(found) : !tree.top.length && describeEmpty(filter)}
      </p>
      <div className="wb-lists" ref={lists}>
        {/* It stays mounted during a search, and so keeps its open folders. */}
        <div hidden={!!matches}>
          <Tree {...treeProps} isOpen={!!only} />
        </div>
        {matches && (
          <div key={query}>
            <Tree {...treeProps} matches={matches} isOpen />
          </div>
        )}
      </div>
      <Problems problems={problems} />
      {tests && <tests.Foot onSelect={(id) => onSelect(id, false)} />}
    </>
  );
}
