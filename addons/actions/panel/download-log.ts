import { getPanelWindow } from '../../api/panel-window.ts';
import type { Row } from '../log/action-log.ts';
import { computeExportName } from '../log/compute-export-name.ts';
import { exportLog } from '../log/export-log.ts';

/** Saves the rows as a JSON file. */
export function downloadLog(rows: readonly Row[]): void {
  const link = getPanelWindow().document.createElement('a');
  link.href = URL.createObjectURL(new Blob([exportLog(rows)], { type: 'application/json' }));
  link.download = computeExportName();
  link.click();
  // Safari reads the address after the click has returned.
  setTimeout(URL.revokeObjectURL, 10_000, link.href);
}
