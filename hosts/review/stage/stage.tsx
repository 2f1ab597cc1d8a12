import {
  type CSSProperties,
  type ReactNode,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { useSize } from '../../../addons/actions/panel/use-size.ts';
import { count } from '../../../addons/api/text.ts';
import { computeCenter, type Size } from '../../../addons/overlay/geometry/shapes.ts';
import { STAND_IN_WINDOW } from '../../../addons/overlay/stand-ins.ts';
import type { Shot, StoryDiff } from '../../../stories/protocol/diff-report.ts';
import {
  computeFocus,
  computeNextScroll,
  computeScale,
  computeScroll,
  type Focus,
  type Layouts,
  prefersStack,
  SIDES,
  type Side,
} from '../model/compute-focus.ts';
import { useReview, type Zoom } from '../model/context.ts';
import { useLayouts } from '../model/use-layouts.ts';
import { useKeys } from '../parts/use-keys.ts';
import { Divider } from './divider.tsx';
import { nameSides } from './name-sides.ts';
import { Sheet } from './sheet.tsx';
import { useHighlights } from './use-highlights.ts';
import { useMeasure } from './use-measure.ts';
import { useSharedScroll } from './use-shared-scroll.ts';

export const ZOOM_STEPS = [0.25, 0.5, 1, 2, 4, 8];

/** What a pane's caption and its scrollbars take. */
const CAPTION_HEIGHT = 26;
const SCROLLBAR = 12;

interface Props {
  story: StoryDiff;
  shot: Shot;
  cause?: string;
}

function toScale(zoom: Zoom, focus: Focus, view: Size): number {
  if (zoom === 'auto') return computeScale(focus, view);
  return zoom === 'fit' ? Math.min(1, view.width / focus.page.width) : zoom;
}

function Panes({ story, shot, cause, layouts, size }: Props & { layouts: Layouts; size: Size }) {
  const { settings, tools, updateTools, select, selection } = useReview();
  const { isMeasuring } = tools;
  const root = useRef<HTMLDivElement>(null);
  const [dividerShare, setDividerShare] = useState<number>();
  const focus = useMemo(() => computeFocus(shot, layouts, cause), [shot, layouts, cause]);

  const sides = SIDES.filter((side) => shot[side]);
  const view = sides.length > 1 ? settings.view : 'sides';
  const isPair = view === 'sides' && sides.length > 1;
  const isStack = isPair && prefersStack(focus, size);
  const pane = {
    width: Math.max(1, size.width / (isPair && !isStack ? 2 : 1) - SCROLLBAR),
    height: Math.max(1, size.height / (isStack ? 2 : 1) - CAPTION_HEIGHT - SCROLLBAR),
  };
  const scale = toScale(tools.zoom, focus, pane);
  const start = computeScroll(focus, pane, scale);
  const extent = { width: focus.page.width * scale, height: focus.page.height * scale };
  const marginLeft = Math.max(0, Math.floor((pane.width - extent.width) / 2));
  const { scroll, onScroll, scrollTo, reset } = useSharedScroll(
    root,
    start,
    scale,
    `${view} ${isStack}`,
  );

  const isAuto = tools.zoom === 'auto';
  useLayoutEffect(reset, [cause]);
  useLayoutEffect(() => void (isAuto && reset()), [isAuto]);
  const nextChange = computeNextScroll(focus, pane, scale, scroll);
  const showNextChange = () => nextChange && scrollTo(nextChange);

  useMeasure(root, isMeasuring, view, cause);
  useHighlights({
    story,
    shot,
    current: cause,
    isOn: settings.hasHighlights && !isMeasuring,
    onChoose: (group) => select({ ...selection, group, story: story.id }),
  });
  const zoomIn = () => updateTools({ zoom: ZOOM_STEPS.find((step) => step > scale) ?? scale });
  useKeys({
    c: showNextChange,
    '+': zoomIn,
    '=': zoomIn,
    '-': () => updateTools({ zoom: ZOOM_STEPS.findLast((step) => step < scale) ?? tools.zoom }),
    0() {
      updateTools({ zoom: 'auto' });
      reset();
    },
  });

  const names = nameSides(shot);
  const caption = (side: Side) => (
    <span>
      <b>{names[side]}</b> {shot[side]?.width} × {shot[side]?.height}
      {!layouts[side] && ' · Its layout is missing, so nothing is marked'}
    </span>
  );
  const sheet = (side: Side, style?: CSSProperties) => (
    <Sheet
      {...{ shot, side, scale, isMeasuring, style }}
      label={`${story.name}: ${names[side].toLowerCase()}`}
      layout={layouts[side]}
      hasDifference={view === 'difference'}
    />
  );
  const frame = (label: string, captions: ReactNode, sheets: ReactNode, over?: ReactNode) => (
    <div key={label} className="rv-frame">
      <p className="rv-caption">{captions}</p>
      <div className="rv-window" {...{ [STAND_IN_WINDOW]: '' }}>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
        <section className="rv-pane" tabIndex={0} aria-label={label} onScroll={onScroll}>
          <div style={{ ...extent, marginLeft }}>{sheets}</div>
        </section>
        {over}
      </div>
    </div>
  );
  const percent = (
    <span>
      {nextChange && (
        <button
          type="button"
          className="pk-button wb-link"
          aria-keyshortcuts="C"
          title="Scroll to the next changed element (C)"
          onClick={showNextChange}
        >
          Next change
        </button>
      )}
      {Math.round(scale * 100)}%
    </span>
  );

  function renderSlider() {
    const clamp = (value: number, most: number) => Math.max(20, Math.min(value, most - 20));
    const middle = computeCenter(focus.first).x * scale - start.x + marginLeft;
    const position = Math.round(
      dividerShare === undefined ? clamp(middle, pane.width) : dividerShare * pane.width,
    );
    const cut = scroll.x + position - marginLeft;
    return frame(
      `${names.base} and ${names.head.toLowerCase()}`,
      <>
        {caption('base')} {percent} {caption('head')}
      </>,
      <>
        {sheet('base', { clipPath: `inset(0 calc(100% - ${cut}px) 0 0)` })}
        {sheet('head', { clipPath: `inset(0 0 0 ${cut}px)` })}
      </>,
      <Divider
        position={position}
        width={pane.width}
        // Under the change, where it hides none of it.
        gripTop={clamp(focus.first.bottom * scale - start.y + 32, pane.height)}
        onMove={(to) => setDividerShare(to / pane.width)}
      />,
    );
  }

  const renderDifference = () =>
    frame(
      'Difference',
      <>
        <span>
          <b>Difference</b> {count(shot.changedPixels, 'pixel')}
        </span>
        {percent}
      </>,
      sheet('head'),
    );

  const renderSides = () =>
    sides.map((side) =>
      frame(
        names[side],
        <>
          {caption(side)} {side === sides.at(-1) && percent}
        </>,
        sheet(side),
      ),
    );

  return (
    <div ref={root} className="rv-panes" data-stack={isStack}>
      {{ sides: renderSides, slider: renderSlider, difference: renderDifference }[view]()}
    </div>
  );
}

/** The pictures of one shot, in the chosen view. */
export function Stage(props: Props) {
  const root = useRef<HTMLDivElement>(null);
  const size = useSize(root);
  const layouts = useLayouts(props.shot);
  return (
    <div ref={root} className="rv-stage">
      {layouts && size.width > 0 && <Panes {...props} layouts={layouts} size={size} />}
    </div>
  );
}
