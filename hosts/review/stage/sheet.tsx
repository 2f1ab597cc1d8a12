import { type CSSProperties, useLayoutEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { watchPixelRatio } from '../../../addons/measure/canvas/watch-pixel-ratio.ts';
import type { LayoutBox, Shot } from '../../../stories/protocol/diff-report.ts';
import type { Side } from '../model/compute-focus.ts';
import { createStandIns } from './create-stand-ins.ts';
import { PictureImage } from './picture-image.tsx';

interface Props {
  shot: Shot;
  side: Side;
  label: string;
  layout?: LayoutBox[];
  scale: number;
  isMeasuring: boolean;
  /** Whether to fade the picture, and show the pixels that differ over it. */
  hasDifference?: boolean;
  style?: CSSProperties;
}

/**
 * Borders are rounded down to steps of this width, such as 0.8px on a screen at 125%. Stand-ins
 * are zoomed so that a step is one pixel of the story, and then scaled back.
 */
function getThinnestBorder(): number {
  const probe = document.body.appendChild(document.createElement('div'));
  probe.style.border = '0.1px solid';
  const width = Number.parseFloat(getComputedStyle(probe).borderTopWidth);
  probe.remove();
  return width || 1;
}

/** One side's picture, with stand-ins for its elements over it. */
export function Sheet(props: Props) {
  const { shot, side, label, layout, scale, isMeasuring, hasDifference, style } = props;
  const standIns = useRef<HTMLDivElement>(null);
  const ratio = useSyncExternalStore(watchPixelRatio, () => devicePixelRatio);
  const zoom = useMemo(getThinnestBorder, [ratio]);
  useLayoutEffect(() => {
    standIns.current?.replaceChildren(createStandIns(layout ?? [], shot.marks, side, isMeasuring));
  }, [layout, shot, side, isMeasuring]);

  const picture = shot[side];
  if (!picture) return null;
  const isSharp = scale * ratio >= 1 && Number.isInteger(scale * ratio);
  return (
    <div className="rv-sheet" data-side={side} data-sharp={isSharp || scale > 1} style={style}>
      <PictureImage
        file={picture.image}
        alt={label}
        className={hasDifference ? 'rv-faded' : undefined}
        style={{ width: picture.width * scale, height: picture.height * scale }}
      />
      {hasDifference && shot.difference && (
        <PictureImage
          file={shot.difference}
          alt="The pixels that differ"
          className="rv-difference"
        />
      )}
      <div
        ref={standIns}
        className="rv-stand-ins"
        style={{ zoom, transform: `scale(${scale / zoom})` }}
      />
    </div>
  );
}
