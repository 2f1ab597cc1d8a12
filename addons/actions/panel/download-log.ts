import { getPanelWindow } from '../../api/panel-window.ts';
import type { Row } from '../log/action-log.ts';
import { computeExportName } from '../log/compute-export-name.ts';
import { exportLog } from '../log/export-log.ts';

/** Safari reads the file's address after the click has returned, so it is kept for this long. */
const KEEP_URL_MS = 10_000;

/** Saves the rows as a JSON file. */
export function downloadLog(rows: readonly Row[]): void {
  const link = getPanelWindow().document.createElement('a');
  link.href = URL.createObjectURL(new Blob([exportLog(rows)], { type: 'application/json' }));
  link.download = computeExportName();
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}
