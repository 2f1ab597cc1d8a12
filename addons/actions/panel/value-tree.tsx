import {
  type KeyboardEvent,
  type MouseEvent,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { computeKeyName } from '../../api/manager/shortcuts.ts';
import type { Row } from '../log/action-log.ts';
import type { LiveLink } from '../log/live-link.ts';
import { computeKeyEffect } from './compute-key-effect.ts';
import { canOpen, findLineElement, type Line } from './lines.ts';
import { TreeLine } from './tree-line.tsx';
import type { TreeModel } from './tree-model.ts';
import { LINE_HEIGHT, useLineScroll } from './use-line-scroll.ts';
import type { PlaceButtonType } from './use-place-button.ts';
import { ASSUMED_SIZE, useSize } from './use-size.ts';
import type { ValueCommands } from './value-commands.ts';

/** The widest that a character of the panel's 12 px monospace fonts is. */
const CHARACTER_WIDTH = 7.3;
/** What a line needs beside its text: the twisty, the buttons and the padding. */
const LINE_MARGINS = 96;
/** A press that moves this many pixels sideways is a drag, and no click. */
const DRAG_DISTANCE = 6;

interface ValueTreeProps {
  rows: readonly Row[];
  expandLevel: number;
  model: TreeModel;
  link: LiveLink;
  commands: ValueCommands;
  PlaceButton: PlaceButtonType | undefined;
  /** Gets the way back to the newest row, for as long as the user is away from it. */
  offerFollow(follow?: { run(): void }): void;
}

/** A line that the pointer or the keyboard is on, and the element in it that the pointer is on. */
interface Pointed {
  key: string;
  ref?: number;
}

/** Highlights the element of the pointed line in the preview, for as long as that line exists. */
function useHighlight(link: LiveLink, lines: Line[], pointed: Pointed | undefined): void {
  const line = pointed && lines.find(({ key }) => key === pointed.key);
  const id = line?.row.id;
  const ref = line && (pointed.ref ?? findLineElement(line));
  useEffect(() => {
    if (id === undefined || ref === undefined) return;
    link.point({ id, ref });
    return () => link.point();
  }, [link, id, ref]);
}

/** The calls and their values, as an ARIA tree that renders only the lines in view. */
export function ValueTree({
  rows,
  expandLevel,
  model,
  link,
  commands,
  PlaceButton,
  offerFollow,
}: ValueTreeProps) {
  const ref = useRef<HTMLDivElement>(null);
  const prefix = useId();
  const pressedAt = useRef(0);
  const { width, height } = useSize(ref);
  const columns = Math.floor(((width || ASSUMED_SIZE.width) - LINE_MARGINS) / CHARACTER_WIDTH);
  const { subscribe, get } = model.changes;
  const version = useSyncExternalStore(subscribe, get, get);
  // `version` stands for what is open, and what was loaded.
  const lines = useMemo(
    () => model.getLines(rows, expandLevel, columns),
    [model, rows, expandLevel, columns, version],
  );
  const scroll = useLineScroll(ref, lines, height);
  const [activeKey, setActiveKey] = useState<string>();
  const active = activeKey === undefined ? -1 : lines.findIndex(({ key }) => key === activeKey);
  const [pointed, setPointed] = useState<Pointed>();
  useHighlight(link, lines, pointed);
  useEffect(() => {
    if (scroll.isFollowing) return;
    offerFollow({
      run() {
        scroll.follow();
        ref.current?.focus({ preventScroll: true });
      },
    });
    return () => offerFollow(undefined);
  }, [scroll.isFollowing, offerFollow]);

  const findLine = ({ target }: MouseEvent) =>
    lines[Number((target as Element).closest<HTMLElement>('[data-index]')?.dataset.index)];

  /** Where the keyboard starts: the newest call while following, or else the first line in view. */
  const findStart = () =>
    scroll.isFollowing
      ? lines.findLastIndex(({ level }) => level === 1)
      : Math.min(scroll.getFirstInView(), lines.length - 1);

  function moveTo(index: number): void {
    const key = lines[index]?.key;
    if (key === undefined) return;
    setActiveKey(key);
    setPointed({ key });
    scroll.show(index);
  }

  function activate(line: Line): void {
    if (line.type === 'more') {
      void model.loadMore(line.row, line.value, () => scroll.showAfterChange(line));
    } else if (canOpen(line, columns)) {
      scroll.showAfterChange(line);
      model.setOpen(line, !line.isOpen);
    }
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const isOnButton = event.target !== event.currentTarget;
    if (event.altKey || (isOnButton && (event.key === 'Enter' || event.key === ' '))) return;
    const line = lines[active];
    if (event.ctrlKey || event.metaKey) {
      const isCopy = computeKeyName(event) === 'c' && !event.shiftKey;
      // The panel may be in a window of its own, which has its own selection.
      const selectedText = event.currentTarget.ownerDocument.getSelection()?.toString();
      if (!isCopy || !line || selectedText) return;
      void commands.copy(line);
    } else {
      const page = Math.max(Math.floor(height / LINE_HEIGHT) - 1, 1);
      const effect = computeKeyEffect(event.key, lines, line ? active : findStart(), {
        page,
        columns,
      });
      if (effect === undefined) return;
      if (isOnButton) event.currentTarget.focus();
      if (effect !== 'activate') moveTo(effect);
      else if (line) activate(line);
      else moveTo(findStart());
    }
    event.preventDefault();
  }

  function onClick(event: MouseEvent<HTMLElement>): void {
    const line = findLine(event);
    if (!line) return;
    setActiveKey(line.key);
    if ((event.target as Element).closest('.pka-tools, .pka-place')) return;
    // A button that was clicked has the focus, and may be about to go.
    event.currentTarget.focus({ preventScroll: true });
    // A drag selects text, and ends in a click too.
    const isFromPointer = event.detail > 0;
    const isDrag = isFromPointer && Math.abs(event.clientX - pressedAt.current) >= DRAG_DISTANCE;
    if (!isDrag) activate(line);
  }

  function onPointerOver(event: MouseEvent): void {
    const key = findLine(event)?.key;
    const token = (event.target as HTMLElement).dataset.ref;
    const ref = token === undefined ? undefined : Number(token);
    if (key !== pointed?.key || ref !== pointed?.ref)
      setPointed(key === undefined ? undefined : { key, ref });
  }

  const [from, to] = scroll.range;
  const indexes = lines.slice(from, to).map((_, offset) => from + offset);
  // `aria-activedescendant` needs its element, even out of view.
  if (active >= 0 && active < from) indexes.unshift(active);
  if (active >= to) indexes.push(active);

  return (
    <div className="pka-list">
      <div
        ref={ref}
        className="pka-tree"
        role="tree"
        aria-label="Logged calls"
        aria-activedescendant={active < 0 ? undefined : prefix + activeKey}
        tabIndex={0}
        onScroll={scroll.onScroll}
        onKeyDown={onKeyDown}
        onMouseDown={({ clientX }) => {
          pressedAt.current = clientX;
        }}
        onClick={onClick}
        onFocus={({ target, currentTarget }) => {
          if (active < 0 && target === currentTarget && target.matches(':focus-visible'))
            moveTo(findStart());
        }}
        onBlur={({ currentTarget }) => {
          if (!currentTarget.matches(':hover')) setPointed(undefined);
        }}
        onPointerOver={onPointerOver}
        onPointerLeave={() => setPointed(undefined)}
      >
        <div className="pka-lines" role="none" style={{ height: lines.length * LINE_HEIGHT }}>
          {indexes.map((index) => {
            const line = lines[index] as Line;
            const isCall = line.type === 'call';
            return (
              <TreeLine
                key={line.key}
                id={prefix + line.key}
                line={line}
                index={index}
                position={isCall ? rows.lastIndexOf(line.row) + 1 : line.position}
                siblings={isCall ? rows.length : line.siblings}
                isActive={index === active}
                opens={canOpen(line, columns)}
                commands={commands}
                PlaceButton={PlaceButton}
              />
            );
          })}
        </div>
      </div>
    </div>
  );
}
