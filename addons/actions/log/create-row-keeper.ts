import type { RowKeeper } from '../../api/kept-rows.ts';
import { formatCount } from '../../api/text.ts';
import { computeArgsPreview, joinTokens } from '../format/compute-preview.ts';
import { formatValue } from '../format/format-value.ts';
import { formatTime } from '../format/words.ts';
import { type ActionLog, omitMessages, type Row } from './action-log.ts';
import { CallRecord, parseArguments } from './call-record.ts';
import { computeExportName } from './compute-export-name.ts';
import { exportLog } from './export-log.ts';

/** Writing out more rows than this would hold up the page's reload. */
const SHOWN_ROWS = 500;

type SavedRow = Pick<Row, 'name' | 'time' | 'count' | 'limit' | 'choseLimit'> & { json: string };

function saveRow({ name, time, count, limit, choseLimit, record }: Row): SavedRow {
  return { name, time, count, limit, choseLimit, json: record.json };
}

function describeRow({ name, time, count, record }: Row) {
  const args = parseArguments(record.json);
  const repeats = count > 1 ? `${formatCount(count)} × ` : '';
  return {
    summary: `${repeats}${name || 'anonymous'}(${joinTokens(computeArgsPreview(args))})`,
    note: formatTime(time),
    details: (args.entries ?? []).map(([, value]) => formatValue(value)).join('\n'),
  };
}

/** Carries the log from one page to the next, through the dock's own window. */
export const createRowKeeper = (log: ActionLog): RowKeeper => ({
  save() {
    const rows = omitMessages(log.getAllRows());
    return {
      title: 'Actions',
      data: JSON.stringify({ logId: log.id, rows: rows.map(saveRow) }),
      rows: rows.slice(-SHOWN_ROWS).map(describeRow),
      omitted: Math.max(rows.length - SHOWN_ROWS, 0),
      file: { name: computeExportName(), json: exportLog(rows) },
    };
  },
  restore(data) {
    const saved = JSON.parse(data) as { logId: string; rows: SavedRow[] };
    // A log that has outlived its dock, as in a hot update, still has these rows.
    if (saved.logId === log.id) return;
    const rows = saved.rows.map(({ json, ...row }) => ({
      ...row,
      // The live values went with their page.
      id: undefined,
      clearOnStoryChange: false,
      record: new CallRecord(json),
    }));
    log.addEarlier(rows);
  },
});
