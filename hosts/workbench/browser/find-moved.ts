import type { Catalog, IndexEntry } from '../../../stories/protocol/catalog.ts';

const listMissing = (from: Catalog, among: Catalog, { type, subtype }: IndexEntry) =>
  [...from.entries.values()].filter(
    (each) => each.type === type && each.subtype === subtype && !among.entries.has(each.id),
  );

/** What has become of an entry whose id is gone: it has a new title, export name or file. */
export function findMoved(id: string, before: Catalog, after: Catalog): IndexEntry | undefined {
  const lost = before.entries.get(id);
  if (!lost || after.entries.has(id)) return undefined;
  const isInFile = ({ importPath }: IndexEntry) => importPath === lost.importPath;
  const isNamesake = ({ exportName, subtype, name }: IndexEntry) =>
    exportName === lost.exportName && (subtype !== 'test' || name === lost.name);
  const added = listMissing(after, before, lost);
  if (![...after.entries.values()].some(isInFile)) {
    const namesakes = added.filter(isNamesake);
    return namesakes.length === 1 ? namesakes[0] : undefined;
  }
  const addedHere = added.filter(isInFile);
  const lostHere = listMissing(before, after, lost).filter(isInFile);
  const inItsPlace = addedHere.length === lostHere.length && addedHere[lostHere.indexOf(lost)];
  return addedHere.find(isNamesake) ?? (inItsPlace || undefined);
}

/** Follows the selection through catalogs, also through some that lack it, as while a file is moved. */
export function createFollower(first: Catalog) {
  let lastWith = first;
  return (id: string | undefined, before: Catalog, after: Catalog): IndexEntry | undefined => {
    if (id === undefined) return undefined;
    if (before.entries.has(id)) lastWith = before;
    return findMoved(id, lastWith, after);
  };
}
