import { getSharedState } from '../../api/shared-state.ts';
import { isElement } from '../is-kind.ts';
import { isOwnUi } from '../is-own-ui.ts';
import { listenTo } from '../listen-to.ts';
import {
  getFocusedInPage,
  getInnerDocument,
  getPageLineage,
  isIframe,
  isInPage,
} from './iframe-tree.ts';

/** Called for each document that an iframe of our origin shows. Returns its teardown. */
export type OnDocument = (inner: Document) => () => void;

interface Entry {
  inner?: Document;
  /** `document.open()` keeps the document, but replaces this and drops all listeners. */
  root?: Element;
  /** Ends what each watcher does with the document. */
  visits: Map<OnDocument, () => void>;
  stopListening(): void;
}

/** @internal */
declare module '../../api/shared-state.ts' {
  interface SharedStates {
    'overlay.iframes': {
      entries: Map<Element, Entry>;
      watchers: Set<OnDocument>;
      stop?: () => void;
    };
  }
}

const getState = () =>
  getSharedState('overlay.iframes', () => ({ entries: new Map(), watchers: new Set() }));

function visit({ inner, visits }: Entry, watcher: OnDocument): void {
  if (inner && !visits.has(watcher)) visits.set(watcher, watcher(inner));
}

function leave({ visits }: Entry, watcher: OnDocument): void {
  visits.get(watcher)?.();
  visits.delete(watcher);
}

/** Catches up with what an iframe shows now, and forgets one that has been removed. */
function refresh(iframe: Element, entry: Entry): void {
  const { entries, watchers } = getState();
  if (!isInPage(iframe)) {
    entry.stopListening();
    entries.delete(iframe);
  }
  const shown = isInPage(iframe) ? getInnerDocument(iframe) : undefined;
  const root = shown?.documentElement ?? undefined;
  if (root === entry.root) return;
  for (const watcher of watchers) leave(entry, watcher);
  Object.assign(entry, { inner: root && shown, root });
  for (const watcher of watchers) visit(entry, watcher);
}

function refreshAll(): void {
  for (const [iframe, entry] of getState().entries) refresh(iframe, entry);
}

/** Tells all watchers of an iframe, unless they know it as it is. Other elements are ignored. */
export function noteIframe(element: unknown): void {
  if (!isElement(element) || !isIframe(element)) return;
  const { entries, watchers } = getState();
  if (!watchers.size || isOwnUi(element)) return;
  const entry = entries.get(element) ?? {
    visits: new Map(),
    // In a shadow root, the document does not hear of this.
    stopListening: listenTo(element, ['load'], refreshAll),
  };
  entries.set(element, entry);
  refresh(element, entry);
}

/**
 * Finds a document's iframes with no observer, which would tax each change to the page. One in a
 * shadow root is found when the pointer or the focus comes to it.
 */
function findIframes(outer: Document): () => void {
  function noteFocused() {
    const isSearching = !!getState().stop;
    if (isSearching) getPageLineage(getFocusedInPage()).forEach(noteIframe);
  }
  const stops = [
    listenTo(outer, ['load', 'pointerover'], (event) => noteIframe(event.composedPath()[0])),
    // These two come just before the change that they announce.
    listenTo(outer.defaultView, ['blur'], () => setTimeout(noteFocused), { capture: false }),
    listenTo(outer.defaultView, ['pagehide'], () => setTimeout(refreshAll)),
  ];
  for (const iframe of outer.querySelectorAll('iframe')) noteIframe(iframe);
  return () => {
    for (const stop of stops) stop();
  };
}

function addWatcher(watcher: OnDocument): () => void {
  const { entries, watchers } = getState();
  watchers.add(watcher);
  for (const entry of entries.values()) visit(entry, watcher);
  return () => {
    watchers.delete(watcher);
    for (const entry of entries.values()) leave(entry, watcher);
  };
}

/** Starts the one search that all watchers share. Returns the teardown. */
function startSearch(): () => void {
  const { entries } = getState();
  const removeWatcher = addWatcher(findIframes);
  const stopFinding = findIframes(document);
  return () => {
    stopFinding();
    removeWatcher();
    for (const { stopListening } of entries.values()) stopListening();
    entries.clear();
  };
}

/** Follows the documents in the page's iframes, at any depth, as they come and go. */
export function watchIframes(onDocument: OnDocument): () => void {
  const state = getState();
  state.stop ??= startSearch();
  refreshAll();
  const removeWatcher = addWatcher(onDocument);
  return () => {
    removeWatcher();
    // The search is itself a watcher.
    if (state.watchers.size > 1) return;
    state.stop?.();
    state.stop = undefined;
  };
}
