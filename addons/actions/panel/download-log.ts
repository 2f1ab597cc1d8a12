import { downloadText } from '../../api/download-text.ts';
import { getPanelWindow } from '../../api/panel-window.ts';
import type { Row } from '../log/action-log.ts';
import { computeExportName } from '../log/compute-export-name.ts';
import { exportLog } from '../log/export-log.ts';

/** Saves the rows as a JSON file. */
export function downloadLog(rows: readonly Row[]): void {
  downloadText(getPanelWindow().document, computeExportName(), exportLog(rows), 'application/json');
}
