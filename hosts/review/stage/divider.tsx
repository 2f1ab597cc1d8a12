import type { KeyboardEvent, PointerEvent } from 'react';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import { OWN_UI } from '../../../addons/overlay/is-own-ui.ts';
import { ICONS } from '../parts/icons.ts';

interface Props {
  /** In pixels, from the left of a view that is `width` wide. */
  position: number;
  width: number;
  /** Where the grip is, from the top. */
  gripTop: number;
  onMove(position: number): void;
}

const STEP = 8;

/** The line between the two pictures of the slider. */
export function Divider({ position, width, gripTop, onMove }: Props) {
  const move = (to: number) => onMove(Math.max(0, Math.min(width, to)));
  const percent = Math.round((position / width) * 100) || 0;

  function onKeyDown(event: KeyboardEvent) {
    const step = event.shiftKey ? STEP * 10 : STEP;
    const targets = {
      ArrowLeft: position - step,
      ArrowRight: position + step,
      Home: 0,
      End: width,
    };
    const to = targets[event.key as keyof typeof targets];
    if (to === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(to);
  }

  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent) {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    move(clientX - (currentTarget.parentElement?.getBoundingClientRect().left ?? 0));
  }

  return (
    <div
      // So that a highlight under it leaves it the pointer, and measuring the arrow keys.
      {...{ [OWN_UI]: 'divider' }}
      className="rv-divider"
      style={{ left: position }}
      role="slider"
      tabIndex={0}
      aria-label="Divider between the two pictures"
      aria-valuenow={percent}
      aria-valuetext={`${percent}% shows the first picture`}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={onPointerMove}
    >
      <span style={{ top: gripTop }}>
        <Icon path={ICONS.grip} />
      </span>
    </div>
  );
}
