import { createStore } from '../../api/manager/store.ts';
import type { Row } from '../log/action-log.ts';
import type { CallRecord } from '../log/call-record.ts';
import type { LiveLink } from '../log/live-link.ts';
import { countKept, isNode } from '../snapshot/nodes.ts';
import { parseSnapshot } from '../snapshot/parse-snapshot.ts';
import type { SnapshotNode } from '../snapshot/types.ts';
import { computeRowLines, type Line, type LiveReads } from './lines.ts';

/** Past this many lines, `expandLevel` leaves older rows closed. */
const MAX_AUTOMATIC_LINES = 50_000;

interface RowView {
  /** The lines that the user has opened or closed. */
  toggled?: Map<string, boolean>;
  cached?: { row: Row; expandLevel: number; columns: number; lines: Line[] };
}

/** What is open in the tree, and what "load more" has added. It outlives the panel's component. */
export class TreeModel {
  private readonly link: LiveLink;
  private readonly views = new WeakMap<CallRecord, RowView>();
  private readonly reads = new WeakMap<SnapshotNode, LiveReads>();
  /** Its state is a new object after each change. */
  readonly changes = createStore({});

  constructor(link: LiveLink) {
    this.link = link;
  }

  getLines(rows: readonly Row[], expandLevel: number, columns: number): Line[] {
    let count = 0;
    const groups = rows.toReversed().map((row) => {
      const lines = this.getRowLines(row, count < MAX_AUTOMATIC_LINES ? expandLevel : 0, columns);
      count += lines.length;
      return lines;
    });
    // `flat()` takes ten times as long.
    const all: Line[] = [];
    for (const lines of groups.reverse()) for (const line of lines) all.push(line);
    return all;
  }

  setOpen({ row, key }: Line, isOpen: boolean): void {
    const view = this.getView(row);
    view.toggled = (view.toggled ?? new Map()).set(key, isOpen);
    this.refresh(row);
  }

  /** Reads the next part of a value that was cut, as it is now in the preview. */
  async loadMore(row: Row, node: SnapshotNode, beforeChange: () => void): Promise<void> {
    const state = this.reads.get(node) ?? { reads: [] };
    if (state.status === 'loading') return;
    this.reads.set(node, state);
    state.status = 'loading';
    beforeChange();
    this.refresh(row);

    const from = countKept(node);
    const reply =
      row.id === undefined || node.ref === undefined
        ? { held: false, snapshot: undefined }
        : await this.link.read({ id: row.id, ref: node.ref }, from);
    const part = typeof reply?.snapshot === 'string' ? parseSnapshot(reply.snapshot) : undefined;
    if (isNode(part) && part.kind === node.kind) {
      if (node.kind === 'string') node.text = (node.text ?? '') + (part.text ?? '');
      else node.entries = [...(node.entries ?? []), ...(part.entries ?? [])];
      node.logged ??= from;
      state.reads.push({ from, time: Date.now() });
      state.size = part.size ?? 0;
      state.status = undefined;
    } else if (reply) state.status = reply.held ? 'unreadable' : 'released';
    else state.status = 'unanswered';
    beforeChange();
    this.refresh(row);
  }

  private getView({ record }: Row): RowView {
    let view = this.views.get(record);
    if (!view) {
      view = {};
      this.views.set(record, view);
    }
    return view;
  }

  private getRowLines(row: Row, expandLevel: number, columns: number): Line[] {
    const view = this.getView(row);
    const { cached } = view;
    const isOpen = (key: string, level: number) => view.toggled?.get(key) ?? level <= expandLevel;
    const fits = cached?.columns === columns || !isOpen(`${row.key}`, 1);
    if (cached?.row === row && cached.expandLevel === expandLevel && fits) return cached.lines;
    const lines = computeRowLines(row, {
      columns,
      isOpen,
      getReads: (node) => this.reads.get(node),
    });
    view.cached = { row, expandLevel, columns, lines };
    return lines;
  }

  private refresh(row: Row): void {
    this.getView(row).cached = undefined;
    this.changes.set({});
  }
}
