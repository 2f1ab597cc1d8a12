import { useLayoutEffect, useRef, useSyncExternalStore } from 'react';
import type { Size } from '../../../../addons/viewport/custom-size.ts';
import type { FrameStatus, VariantFrame } from './variant-frame.ts';

interface Props {
  frame: VariantFrame;
  label: string;
  /** That of its viewport. Without one, it fills its place. */
  size: Size | undefined;
  scale: number;
  isMarked: boolean;
  onMark(): void;
  onPoint(): void;
}

const WORDS: Partial<Record<FrameStatus, string>> = {
  waiting: 'Waiting',
  playing: 'Playing',
  paused: 'Paused',
  failed: 'Failed',
};

/** A frame under its label, which is the button that marks it. */
export function VariantCell({ frame, label, size, scale, isMarked, onMark, onPoint }: Props) {
  const { status, ...changes } = useSyncExternalStore(frame.state.subscribe, frame.state.get);
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current?.append(frame.element), [frame]);
  const fill = `${100 / scale}%`;
  return (
    <section
      className="wb-variant"
      aria-label={label}
      aria-busy={status !== 'shown' && status !== 'failed'}
      data-marked={isMarked || undefined}
      style={size && { width: size.width * scale }}
    >
      <button
        type="button"
        className="wb-variant-label"
        aria-pressed={isMarked}
        title={`${label}\n${isMarked ? 'Play and Accessibility follow' : 'Make Play and Accessibility follow'} this frame`}
        onClick={onMark}
      >
        <b>{label}</b> <small>{size && `${size.width} × ${size.height}`}</small>{' '}
        {(changes.hasOtherArgs || changes.hasOtherGlobals) && (
          <em title="The story has changed this value. Restart the story to put it back.">
            Changed
          </em>
        )}{' '}
        {WORDS[status] && <em data-status={status}>{WORDS[status]}</em>}
      </button>
      <div
        className="wb-variant-frame"
        style={size && { flex: 'none', height: size.height * scale }}
        onPointerEnter={onPoint}
      >
        <div
          ref={holder}
          style={{
            ...(size ?? { width: fill, height: fill }),
            transform: scale === 1 ? undefined : `scale(${scale})`,
          }}
        />
      </div>
    </section>
  );
}
