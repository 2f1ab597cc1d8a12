/** The name of a file that the log is exported to now. */
export const computeExportName = (): string =>
  `actions-${new Date().toISOString().slice(0, 19).replaceAll(':', '-')}.json`;
