import { useLayoutEffect, useRef, useState } from 'react';
import type { AddonReact, AddonRoot, Drawing } from '../../addons/api/manager/addon-react.ts';
import { useManagerScope } from '../../addons/api/manager/context.ts';

export type IslandProps = Pick<Drawing, 'content' | 'props'> & { react: AddonReact };

/** A part of the page that another React draws. What that throws is thrown again here. */
export function Island({ react, content, props }: IslandProps) {
  const scope = useManagerScope('Island');
  const container = useRef<HTMLSpanElement>(null);
  const root = useRef<AddonRoot>(undefined);
  const [failure, setFailure] = useState<{ error: unknown }>();
  useLayoutEffect(() => {
    root.current ??= react.createRoot(container.current as Element);
    root.current.draw({ scope, content, props, onError: (error) => setFailure({ error }) });
  });
  useLayoutEffect(() => () => root.current?.remove(), []);
  if (failure) throw failure.error;
  return <span ref={container} style={{ display: 'contents' }} />;
}
