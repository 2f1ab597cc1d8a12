import { type KeyboardEvent, type PointerEvent, useState } from 'react';
import { clampSide, MAX_SIDE, MIN_SIDE, type Size } from '../custom-size.ts';
import { startDrag } from './start-drag.ts';
import type { Box } from './use-frame-box.ts';

interface Props {
  frame: HTMLElement;
  box: Box;
  /** Shows a size while a handle or a key is held. */
  onResize(size: Size): void;
  onRelease(): void;
}

type Side = keyof Size;

const STEPS: Record<Side, Record<string, number>> = {
  width: { ArrowLeft: -1, ArrowRight: 1 },
  height: { ArrowUp: -1, ArrowDown: 1 },
};

/** The handles on the frame's right and bottom edges, and on the corner between them. */
export function Handles({ frame, box, onResize, onRelease }: Props) {
  const [drag, setDrag] = useState<{ getSize: ReturnType<typeof startDrag>; extent: Size }>();
  const size = { width: box.width, height: box.height };

  const dragging = (...sides: Side[]) => ({
    onPointerDown(event: PointerEvent) {
      if (event.button) return;
      // Capture keeps the moves coming while the pointer is over the frame.
      event.currentTarget.setPointerCapture(event.pointerId);
      const stage = frame.parentElement as HTMLElement;
      // Were the stage to scroll back as the frame shrinks, the edge would run from the pointer.
      const extent = {
        width: stage.scrollLeft ? stage.scrollWidth : 1,
        height: stage.scrollTop ? stage.scrollHeight : 1,
      };
      setDrag({ getSize: startDrag(frame, event), extent });
    },
    onPointerMove(event: PointerEvent) {
      if (!drag) return;
      const pointed = drag.getSize(event);
      onResize({ ...size, ...Object.fromEntries(sides.map((side) => [side, pointed[side]])) });
    },
    onLostPointerCapture() {
      setDrag(undefined);
      onRelease();
    },
  });
  const pressKey = (side: Side, event: KeyboardEvent) => {
    const step = STEPS[side][event.key];
    if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    onResize({ ...size, [side]: clampSide(size[side] + step * (event.shiftKey ? 100 : 10)) });
  };

  return (
    <>
      {drag && <div className="vp-extent" style={drag.extent} />}
      <div className="vp-handles" style={box}>
        {(['width', 'height'] as const).map((side) => (
          // biome-ignore lint/a11y/useSemanticElements: an <hr> is no widget, and this one takes input.
          <div
            key={side}
            className={`vp-handle vp-${side}`}
            role="separator"
            tabIndex={0}
            aria-label={`Resize the viewport's ${side}`}
            aria-orientation={side === 'width' ? 'vertical' : 'horizontal'}
            aria-valuenow={size[side]}
            aria-valuetext={`${size[side]} pixels`}
            aria-valuemin={MIN_SIDE}
            aria-valuemax={MAX_SIDE}
            onKeyDown={(event) => pressKey(side, event)}
            onKeyUp={onRelease}
            onBlur={onRelease}
            {...dragging(side)}
          />
        ))}
        <div className="vp-handle vp-corner" {...dragging('width', 'height')} />
      </div>
    </>
  );
}
