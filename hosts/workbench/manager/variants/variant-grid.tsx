import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useGlobals, useParameter } from '../../../../addons/api/manager/hooks.ts';
import { PARAM_KEY as MEASURE_KEY } from '../../../../addons/measure/constants.ts';
import { computeViewport } from '../../../../addons/viewport/compute-viewport.ts';
import type { Size } from '../../../../addons/viewport/custom-size.ts';
import type { ViewportParameters, ViewportStyles } from '../../../../addons/viewport/types.ts';
import { computeColumns, computeScale, GAP, LABEL_HEIGHT } from './compute-layout.ts';
import type { Session, Shown } from './session.ts';
import { VariantCell } from './variant-cell.tsx';
import type { VariantFrame } from './variant-frame.ts';

/** A viewport's sides may be any CSS length, such as `calc(100% - 20px)`, so the browser works them out. */
function getSize(styles: ViewportStyles, room: Size): Size {
  const [outer, inner] = [document.createElement('div'), document.createElement('div')];
  const sides = { width: `${room.width}px`, height: `${room.height}px` };
  Object.assign(outer.style, { position: 'fixed', visibility: 'hidden', ...sides });
  Object.assign(inner.style, styles);
  document.body.appendChild(outer).append(inner);
  const size = { width: inner.offsetWidth, height: inner.offsetHeight };
  outer.remove();
  return size;
}

function useRoom() {
  const area = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = area.current as HTMLElement;
    // A scrollbar's room is always kept at the side. One at the bottom must not change the layout.
    const measure = () => setRoom({ width: element.clientWidth, height: element.offsetHeight });
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element, { box: 'border-box' });
    return () => observer.disconnect();
  }, []);
  return { area, room };
}

interface Props {
  session: Session;
  shown: Shown;
  zoom: number;
}

/** The frames, in rows. */
export function VariantGrid({ session, shown: { grid, frames, selection }, zoom }: Props) {
  const { area, room } = useRoom();
  const [globals, , storyGlobals] = useGlobals();
  const viewport = useParameter<ViewportParameters | undefined>('viewport');
  const sizes = useMemo(() => {
    const inner = { width: room.width - 2 * GAP, height: room.height - 2 * GAP - LABEL_HEIGHT };
    const all = grid.variants.map((variant) => {
      const inForce = { ...globals, ...variant.globals, ...storyGlobals };
      return computeViewport(viewport, inForce, storyGlobals).viewport?.styles;
    });
    if (viewport?.disable || viewport?.disabled || !all.some(Boolean)) return undefined;
    return all.map((styles) => (styles ? getSize(styles, inner) : inner));
  }, [grid, globals, storyGlobals, viewport, room]);
  const scale = zoom * (sizes ? computeScale(sizes, room.width, grid.columns) : 1);
  const columns = grid.columns ?? (sizes ? undefined : computeColumns(frames.length, room.width));
  const track = sizes ? 'max-content' : 'minmax(min(200px, 100%), 1fr)';

  const point = (frame: VariantFrame) => {
    session.frameSet.pointed = frame;
    // Measure's keys would go to the frame that has the focus. From here they follow the pointer.
    const isInOther = frames.some(
      ({ element }) => element === document.activeElement && element !== frame.element,
    );
    if (globals[MEASURE_KEY] && isInOther) area.current?.focus({ preventScroll: true });
  };
  return (
    <div
      ref={area}
      className="wb-variant-grid"
      tabIndex={-1}
      data-sized={sizes && ''}
      style={
        columns
          ? { display: 'grid', gridTemplateColumns: `repeat(${columns}, ${track})` }
          : undefined
      }
    >
      {frames.map((frame, at) => (
        <VariantCell
          key={at}
          frame={frame}
          label={grid.variants[at]?.label ?? ''}
          size={sizes?.[at]}
          scale={scale}
          isMarked={at === selection.marked}
          onMark={() => session.choose({ marked: at })}
          onPoint={() => point(frame)}
        />
      ))}
    </div>
  );
}
