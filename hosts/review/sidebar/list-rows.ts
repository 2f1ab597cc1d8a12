import type { StoryDiff } from '../../../stories/protocol/diff-report.ts';
import type { Group } from '../model/groups.ts';

/** The overview has neither a group nor a story. */
export interface Row {
  group?: Group;
  story?: StoryDiff;
  top: number;
  height: number;
  /** Its place among its siblings, from 1, and their number. */
  position: number;
  siblings: number;
}

const isTouched = globalThis.matchMedia?.('(pointer: coarse)').matches;
const HEIGHTS = { line: isTouched ? 36 : 28, cause: 66, causeWithoutValues: 48, gap: 8 };

function getHeight({ cause }: Group): number {
  if (!cause) return HEIGHTS.line;
  return cause.old === null && cause.new === null ? HEIGHTS.causeWithoutValues : HEIGHTS.cause;
}

/** The rows of the tree, each with its place, so that only those in view need to be rendered. */
export function listRows(groups: Group[], isOpen: (group: Group) => boolean): Row[] {
  const rows: Row[] = [];
  let top = 0;
  const add = (row: Omit<Row, 'top'>) => {
    rows.push({ ...row, top });
    top += row.height;
  };
  const siblings = groups.length + 1;
  add({ height: HEIGHTS.line, position: 1, siblings });
  groups.forEach((group, index) => {
    if (!index || (!group.cause && groups[index - 1]?.cause)) top += HEIGHTS.gap;
    add({ group, height: getHeight(group), position: index + 2, siblings });
    if (!isOpen(group)) return;
    group.stories.forEach((story, at, { length }) => {
      add({ group, story, height: HEIGHTS.line, position: at + 1, siblings: length });
    });
  });
  return rows;
}
