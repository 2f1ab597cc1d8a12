import { type KeyboardEvent, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useReview } from '../model/context.ts';
import { type Group, needsLook } from '../model/groups.ts';
import { useVisiblePart } from '../parts/use-visible-part.ts';
import { listRows, type Row } from './list-rows.ts';
import { TreeRow } from './tree-row.tsx';

export const TREE_ID = 'rv-tree';

const PAGE_STEP = 10;

const getId = ({ group, story, position }: Row) =>
  `rv-row-${group?.key ?? 'overview'}-${story ? position : 0}`;

/** The causes and their stories. The selection follows the arrow keys. */
export function Tree({ isShown, onPick }: { isShown: boolean; onPick(): void }) {
  const { groups, place, selection, select } = useReview();
  const list = useRef<HTMLDivElement>(null);
  const [from, to] = useVisiblePart(list);
  const [toggled, setToggled] = useState<Record<string, boolean>>({});
  const setOpen = (key: string, value: boolean) => setToggled((old) => ({ ...old, [key]: value }));

  const [revealed, setRevealed] = useState<typeof selection>();
  if (revealed !== selection) {
    setRevealed(selection);
    if (selection.story && place.group) setOpen(place.group.key, true);
  }

  const [rows, isOpen] = useMemo(() => {
    const isOpen = (group: Group) => toggled[group.key] ?? (!group.cause && needsLook(group));
    return [
      listRows(
        groups.filter(({ listedUnder }) => !listedUnder),
        isOpen,
      ),
      isOpen,
    ];
  }, [groups, toggled]);

  const inGroup = (row: Row) => row.group?.key === place.group?.key;
  const current =
    rows.find((row) => inGroup(row) && !!selection.story && row.story === place.story) ??
    rows.find(inGroup);
  const currentId = current && getId(current);
  useLayoutEffect(() => {
    if (currentId) document.getElementById(currentId)?.scrollIntoView({ block: 'nearest' });
  }, [currentId, isShown]);

  const toSelection = (row?: Row) => row && { group: row.group?.key, story: row.story?.id };

  function onKeyDown(event: KeyboardEvent) {
    const index = current ? rows.indexOf(current) : -1;
    const { group, story } = current ?? {};
    const goTo = (at: number) =>
      select(toSelection(rows[Math.max(0, Math.min(at, rows.length - 1))]), 'replace');
    const actions: Record<string, () => void> = {
      ArrowDown: () => goTo(index + 1),
      ArrowUp: () => goTo(index - 1),
      PageDown: () => goTo(index + PAGE_STEP),
      PageUp: () => goTo(index - PAGE_STEP),
      Home: () => goTo(0),
      End: () => goTo(rows.length),
      Enter: onPick,
      ArrowRight() {
        if (!group || story) return;
        if (isOpen(group)) goTo(index + 1);
        else setOpen(group.key, true);
      },
      ArrowLeft() {
        if (story) goTo(rows.findIndex(inGroup));
        else if (group) setOpen(group.key, false);
      },
    };
    const action = actions[event.key];
    const isOnButton = event.key === 'Enter' && event.target !== event.currentTarget;
    if (!action || isOnButton || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    action();
  }

  const last = rows.at(-1) as Row;
  const shown = rows.filter((row) => row === current || (row.top >= from && row.top <= to));
  return (
    <div className="rv-tree" data-scroller>
      <div
        ref={list}
        id={TREE_ID}
        role="tree"
        tabIndex={0}
        aria-label="Causes and stories"
        aria-activedescendant={currentId}
        style={{ height: last.top + last.height }}
        onKeyDown={onKeyDown}
      >
        {shown.map((row) => {
          const { group, story } = row;
          return (
            <TreeRow
              key={getId(row)}
              id={getId(row)}
              row={row}
              isSelected={row === current}
              isOpen={group && !story ? isOpen(group) : undefined}
              onToggle={() => group && setOpen(group.key, !isOpen(group))}
              onSelect={() => {
                select(toSelection(row));
                onPick();
              }}
            />
          );
        })}
      </div>
    </div>
  );
}
