import { useEffect, useState } from 'react';
import type { Shot } from '../../../stories/protocol/diff-report.ts';
import { type Layouts, SIDES } from './compute-focus.ts';
import { loadLayout } from './load-layout.ts';

/** The layouts of a shot's pictures, once they have loaded or failed to. */
export function useLayouts(shot: Shot): Layouts | undefined {
  const [loaded, setLoaded] = useState<{ shot: Shot; layouts: Layouts }>();
  useEffect(() => {
    let isWanted = true;
    Promise.all(SIDES.map((side) => shot[side] && loadLayout(shot[side].layout))).then(
      ([base, head]) => isWanted && setLoaded({ shot, layouts: { base, head } }),
    );
    return () => {
      isWanted = false;
    };
  }, [shot]);
  return loaded?.shot === shot ? loaded.layouts : undefined;
}
