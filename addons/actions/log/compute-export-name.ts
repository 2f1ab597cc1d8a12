/** The name of a file that the log is exported to now, such as `actions-2026-01-31T14-03-59.json`. */
export function computeExportName(): string {
  const [toTheSecond = ''] = new Date().toISOString().split('.');
  return `actions-${toTheSecond.replaceAll(':', '-')}.json`;
}
