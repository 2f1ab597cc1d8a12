import { useCallback, useEffect, useState } from 'react';
import { parseHash, type Selection, toHash } from './selection.ts';

/** A step by key replaces the entry in the history, so that Back leaves a whole walk. */
export type Select = (selection: Selection | undefined, how?: 'push' | 'replace') => void;

/** The selection, kept in the address's hash. */
export function useSelection(): [Selection, Select] {
  const [selection, setSelection] = useState(() => parseHash(location.hash));
  useEffect(() => {
    const follow = () => setSelection(parseHash(location.hash));
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  const select = useCallback<Select>((next, how = 'push') => {
    if (!next) return;
    setSelection(next);
    const hash = toHash(next);
    try {
      if (hash !== (location.hash || '#/')) history[`${how}State`](null, '', hash);
    } catch {
      // Safari refuses more than a hundred changes in ten seconds, as from a key that is held.
    }
  }, []);
  return [selection, select];
}
