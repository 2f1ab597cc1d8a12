import { useMemo } from 'react';
import type { Size } from '../../../addons/overlay/geometry/shapes.ts';
import type { Shot } from '../../../stories/protocol/diff-report.ts';
import { computeCropScale, computeFocus, computeScroll, SIDES } from '../model/compute-focus.ts';
import { useLayouts } from '../model/use-layouts.ts';
import { nameSides } from './name-sides.ts';
import { PictureImage } from './picture-image.tsx';

/** Both sides of a shot in a small space, cut down to what changed. */
export function Crops({ shot, cause, size }: { shot: Shot; cause?: string; size: Size }) {
  const layouts = useLayouts(shot);
  const focus = useMemo(
    () => layouts && computeFocus(shot, layouts, cause),
    [shot, layouts, cause],
  );
  const sides = SIDES.filter((side) => shot[side]);
  const view = { width: size.width / sides.length, height: size.height };
  const scale = focus && computeCropScale(focus, view);
  const scroll = focus && scale && computeScroll(focus, view, scale);
  return (
    <span className="rv-crops" style={{ height: size.height }}>
      {sides.map((side) => {
        const picture = shot[side];
        return (
          <span key={side}>
            {picture && scroll && (
              <PictureImage
                file={picture.image}
                alt=""
                // Left to itself, Chromium gets the height of a very tall picture wrong by 4%.
                style={{
                  left: -scroll.x,
                  top: -scroll.y,
                  width: picture.width * scale,
                  height: picture.height * scale,
                }}
              />
            )}
            <small>{nameSides(shot)[side]}</small>
          </span>
        );
      })}
    </span>
  );
}
