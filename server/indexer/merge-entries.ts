import { type IndexEntry, isMdxEntry, type Problem } from '../../stories/protocol/catalog.ts';

function describeDuplicate(entry: IndexEntry, kept: IndexEntry): Problem {
  const message =
    entry.type === 'story'
      ? `Duplicate story id "${entry.id}": ${entry.exportName} is left out, because ${kept.exportName} in ${kept.importPath} has that id. Change a title or an export name.`
      : `Duplicate id "${entry.id}": the docs page is left out, because ${kept.exportName ?? 'the page'} in ${kept.importPath} has that id. Rename the story, or give the page a name with <Meta name="…" />.`;
  return { file: entry.importPath, message, partial: true };
}

/** Of two entries with one id, a story wins over an MDX page, and that over a generated page. */
const rank = (entry: IndexEntry) => (entry.type === 'story' ? 2 : Number(isMdxEntry(entry)));

/** Keeps one entry for each id, in the place of the first that had it. */
export function mergeEntries(entries: IndexEntry[]): {
  entries: IndexEntry[];
  problems: Problem[];
} {
  const byId = new Map<string, IndexEntry>();
  const problems: Problem[] = [];
  for (const entry of entries) {
    const first = byId.get(entry.id);
    if (!first) {
      byId.set(entry.id, entry);
      continue;
    }
    const [kept, lost] = rank(entry) > rank(first) ? [entry, first] : [first, entry];
    if (kept.type === 'docs' && !rank(kept)) {
      // Story files that share a title share its generated page.
      byId.set(kept.id, { ...kept, storiesImports: [...kept.storiesImports, lost.importPath] });
      continue;
    }
    byId.set(kept.id, kept);
    if (kept.type === 'story' || rank(lost)) problems.push(describeDuplicate(lost, kept));
  }
  return { entries: [...byId.values()], problems };
}
