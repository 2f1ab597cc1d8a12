import type { Protocol } from 'devtools-protocol';

const TEXT = 3;
const COMMENT = 8;

/**
 * The backend ids of the texts that follow a text of only white space. Chromium's accessibility
 * tree lacks such a space if a comment is beside it, and Lit, Svelte and Vue mark places with those.
 */
export function findSpacedNodes({
  documents: [page],
  strings,
}: Protocol.DOMSnapshot.CaptureSnapshotResponse): Set<number | undefined> {
  const { nodeType = [], nodeValue = [], backendNodeId = [] } = page?.nodes ?? {};
  const spaced = new Set<number | undefined>();
  let followsSpace = false;
  for (const [index, type] of nodeType.entries()) {
    const text = type === TEXT ? (strings[nodeValue[index] ?? -1] ?? '') : undefined;
    if (type === COMMENT || text === '') continue;
    if (text && followsSpace) spaced.add(backendNodeId[index]);
    followsSpace = text?.trim() === '';
  }
  return spaced;
}
