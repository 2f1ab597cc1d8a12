import type { ReactNode } from 'react';

interface Props {
  zoom: number;
  /** Puts the preview into its place. It must keep its identity. */
  attachFrame(stage: HTMLElement | null): void;
  /** Drawn over the frame, and not scaled with it. */
  children: ReactNode;
}

/**
 * The place of the story's frame. The whole stage is scaled, so the story's own page is untouched:
 * it only has less room, as under a browser's zoom, and a viewport keeps its size.
 */
export function Stage({ zoom, attachFrame, children }: Props) {
  const side = `${100 / zoom}%`;
  const style = zoom === 1 ? undefined : { width: side, height: side, transform: `scale(${zoom})` };
  return (
    <div className="wb-zoom">
      <div className="wb-stage" style={style} ref={attachFrame} />
      {children}
    </div>
  );
}
