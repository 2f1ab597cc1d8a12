import type { Catalog } from '../../../../stories/protocol/catalog.ts';
import type { RefConfig } from '../../../../stories/protocol/refs.ts';
import { fetchRef } from './fetch-ref.ts';
import { type ListedEntry, listRefs } from './ref-ids.ts';

/** A ref and what is known of it. With neither entries nor a fault, it is still loading. */
export interface RefState extends RefConfig {
  entries?: ListedEntry[];
  fault?: string;
}

/**
 * Loads each ref by itself, and again whenever the user comes back to this tab, who may have
 * started its server or logged in meanwhile. `onChange` gets all of them after each change.
 */
export function watchRefs(onChange: (refs: RefState[]) => void): void {
  const states = new Map<string, RefState>(listRefs().map((ref) => [ref.id, ref]));
  const loading = new Set<RefConfig>();
  const load = async (ref: RefConfig) => {
    loading.add(ref);
    const before = states.get(ref.id);
    const next = await fetchRef(ref).then(
      (entries) => ({ ...ref, entries }),
      // One that has gone keeps its rows, and a story of it that is on show stays.
      (error: Error) => ({ ...ref, entries: before?.entries, fault: error.message }),
    );
    loading.delete(ref);
    if (JSON.stringify(next) !== JSON.stringify(before))
      onChange([...states.set(ref.id, next).values()]);
  };
  const loadAll = () => {
    for (const ref of listRefs()) if (!loading.has(ref)) void load(ref);
  };
  loadAll();
  let wasAway = false;
  // The window also loses the focus to its own frames, and then the document still has it.
  window.addEventListener('blur', () => {
    wasAway = !document.hasFocus();
  });
  window.addEventListener('focus', () => wasAway && loadAll());
  document.addEventListener('visibilitychange', () => document.hidden || loadAll());
}

/** The project's own catalog, then the entries and the faults of its refs. */
export function mergeRefs(own: Catalog, refs: RefState[]): Catalog {
  if (!refs.length) return own;
  const entries = new Map(own.entries);
  for (const entry of refs.flatMap((ref) => ref.entries ?? []))
    if (!entries.has(entry.id)) entries.set(entry.id, entry);
  const faults = refs.flatMap(({ id, fault }) =>
    fault ? { file: `refs.${id}`, message: fault } : [],
  );
  return { ...own, entries, problems: [...own.problems, ...faults] };
}
