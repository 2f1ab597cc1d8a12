import { type ComponentType, useEffect, useState } from 'react';
import type { Panel } from './types.ts';

/**
 * A panel's `render` whose code loads when its tab is first selected. It then stays mounted.
 * It does without `Suspense`, since React 19 keeps a fallback on show for at least 300 ms.
 */
export function lazyPanel(load: () => Promise<ComponentType>): Panel['render'] {
  let Content: ComponentType | undefined;
  return function LazyPanel({ active }) {
    const [outcome, setOutcome] = useState<{ error?: unknown }>();
    useEffect(() => {
      if (!active || outcome) return;
      (Content ? Promise.resolve(Content) : load()).then(
        (loaded) => {
          Content = loaded;
          setOutcome({});
        },
        (error) => setOutcome({ error }),
      );
    }, [active, outcome]);
    if (outcome?.error) throw outcome.error;
    return Content ? <Content /> : null;
  };
}
