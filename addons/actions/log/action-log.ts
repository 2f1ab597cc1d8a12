import { createId } from '../../../channel/create-id.ts';
import { createStore } from '../../api/manager/store.ts';
import type { Call } from './read-payload.ts';

/** The least time between two updates of the panel. A burst of calls costs one render. */
const UPDATE_MS = 32;

/** The console's rows are counted apart, so that they never push an action out. */
const MAX_MESSAGES = 200;

/** One call, or several identical ones in a row. It has the id and time of the latest. */
export interface Row extends Call {
  key: number;
  count: number;
}

export interface LogState {
  /** While paused, the rows as they were. The console's are among them, also while hidden. */
  rows: readonly Row[];
  /** The calls since the last clear, including those whose rows the limit has dropped. */
  total: number;
  paused: boolean;
  /** The calls that will show when the pause ends. It leaves out those that the limit has dropped. */
  waiting: number;
  filter: string;
  showsConsole: boolean;
}

const isRepeat = (call: Call, row: Row) =>
  row.name === call.name &&
  row.frame === call.frame &&
  row.clearOnStoryChange === call.clearOnStoryChange &&
  row.record.equals(call.record);

const merge = (row: Row, call: Call, count: number): Row => ({
  ...(call.choseLimit ? call : row),
  id: call.id,
  time: call.time,
  key: row.key,
  record: row.record,
  count: row.count + count,
});

/** The actions alone. Repeats that only the console's rows kept apart share a row again. */
export function omitMessages(rows: readonly Row[]): readonly Row[] {
  if (!rows.some(({ isMessage }) => isMessage)) return rows;
  const calls: Row[] = [];
  for (const row of rows) {
    if (row.isMessage) continue;
    const last = calls.at(-1);
    if (last && isRepeat(row, last)) calls[calls.length - 1] = merge(last, row, row.count);
    else calls.push(row);
  }
  return calls;
}

/** The rows of the panel. It collects whether or not the panel is shown. */
export class ActionLog {
  /** Tells this log from that of another page or mount. */
  readonly id = createId();
  /** The id of the latest call. */
  latest: string | undefined;
  private readonly store = createStore<LogState>({
    rows: [],
    total: 0,
    paused: false,
    waiting: 0,
    filter: '',
    showsConsole: false,
  });
  private rows: Row[] = [];
  private messages: Row[] = [];
  /** The rows before this index count as dropped. Shifting a long array for each call is slow. */
  private start = 0;
  private nextKey = 0;
  /** For each limit that a call chose, the key of the last row that has it. */
  private readonly limits = new Map<number, number>();
  private total = 0;
  /** The part of the total that outlives a story change. */
  private lasting = 0;
  private updatedAt = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  readonly get = this.store.get;
  readonly subscribe = this.store.subscribe;

  /** The current rows, including those that a pause holds back. */
  getRows(): Row[] {
    const calls = this.rows.slice(this.start);
    return this.messages.length ? calls.concat(this.messages).sort((a, b) => a.key - b.key) : calls;
  }

  /** The current rows, and those that a pause still shows though the limit has dropped them. */
  getAllRows(): Row[] {
    const rows = this.getRows();
    const keys = new Set(rows.map(({ key }) => key));
    const dropped = this.get().rows.filter(({ key }) => !keys.has(key));
    return [...dropped, ...rows].sort((a, b) => a.key - b.key);
  }

  add(call: Call): void {
    const [rows, others] = call.isMessage ? [this.messages, this.rows] : [this.rows, this.messages];
    const last = rows.at(-1);
    // A row of the other kind may have come between.
    if (last && last.key > (others.at(-1)?.key ?? -1) && isRepeat(call, last))
      rows[rows.length - 1] = merge(last, call, 1);
    else rows.push({ ...call, key: this.nextKey++, count: 1 });
    if (!call.isMessage) this.countCall(call);
    else if (rows.length > MAX_MESSAGES) rows.shift();
    this.latest = call.id ?? this.latest;
    this.timer ??= setTimeout(() => this.update(), this.getUpdateDelay());
  }

  /** Puts the rows of an earlier page before the current ones. The next call applies its limit. */
  addEarlier(earlier: readonly Omit<Row, 'key'>[]): void {
    this.setRows([...earlier, ...this.getRows()].map((row) => ({ ...row, key: this.nextKey++ })));
    for (const row of this.rows) this.noteLimit(row);
    for (const { count, clearOnStoryChange } of earlier) {
      this.total += count;
      if (!clearOnStoryChange) this.lasting += count;
    }
    this.update({ rows: this.getRows() });
  }

  clear(): void {
    this.lasting = 0;
    this.retain(() => false);
  }

  /** Drops the rows that asked to be cleared with their story. */
  changeStory(): void {
    this.retain((row) => !row.clearOnStoryChange);
  }

  setPaused(paused: boolean): void {
    this.update({ paused, rows: this.getRows() });
  }

  setFilter(filter: string): void {
    this.update({ filter });
  }

  showConsole(showsConsole: boolean): void {
    this.update({ showsConsole });
  }

  /** Lets go of the rows, and of the update that was due. */
  close(): void {
    this.clear();
  }

  private countCall(call: Call): void {
    const { rows } = this;
    this.start = Math.max(this.start, rows.length - this.computeLimit(call));
    this.noteLimit(rows.at(-1) as Row);
    if (this.start > rows.length / 2) {
      this.rows = rows.slice(this.start);
      this.start = 0;
    }
    this.total++;
    if (!call.clearOnStoryChange) this.lasting++;
  }

  private getUpdateDelay(): number {
    // The clock can be set back, so the time since the last update can be negative.
    const elapsed = Math.max(Date.now() - this.updatedAt, 0);
    return Math.max(UPDATE_MS - elapsed, 0);
  }

  private noteLimit({ choseLimit, limit, key }: Row): void {
    if (choseLimit) this.limits.set(limit, key);
  }

  /** A call that chose no limit leaves room for the rows that chose a higher one. */
  private computeLimit({ choseLimit, limit }: Call): number {
    if (choseLimit) return limit;
    let highest = limit;
    for (const [chosen, lastKey] of this.limits) {
      const isDropped = lastKey < (this.rows[this.start] as Row).key;
      if (isDropped) this.limits.delete(chosen);
      else highest = Math.max(highest, chosen);
    }
    return highest;
  }

  private retain(isKept: (row: Row) => boolean): void {
    this.setRows(this.getRows().filter(isKept));
    this.limits.clear();
    for (const row of this.rows) this.noteLimit(row);
    this.total = this.lasting;
    this.update({ rows: this.get().rows.filter(isKept) });
  }

  private setRows(rows: Row[]): void {
    this.rows = rows.filter(({ isMessage }) => !isMessage);
    this.messages = rows.filter(({ isMessage }) => isMessage);
    this.start = 0;
  }

  private update(patch?: Partial<LogState>): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.updatedAt = Date.now();
    const next = { ...this.get(), ...patch, total: this.total };
    const rows = this.getRows();
    this.store.set(
      next.paused ? { ...next, waiting: countNew(rows, next.rows) } : { ...next, rows, waiting: 0 },
    );
  }
}

/** The calls in `rows` that `shown` lacks. A repeat adds to a row that may be in both. */
function countNew(rows: readonly Row[], shown: readonly Row[]): number {
  const counts = new Map(shown.map(({ key, count }) => [key, count]));
  return rows.reduce(
    (sum, { key, count, isMessage }) => (isMessage ? sum : sum + count - (counts.get(key) ?? 0)),
    0,
  );
}

export const countCalls = (rows: readonly Row[]): number =>
  rows.reduce((sum, row) => (row.isMessage ? sum : sum + row.count), 0);

export const countMessages = (rows: readonly Row[]): number =>
  rows.reduce((sum, row) => (row.isMessage ? sum + row.count : sum), 0);
