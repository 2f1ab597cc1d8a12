const DATE = /^‹date (.+)›$/;

function writeDate(this: Record<string, unknown>, key: string, value: unknown): unknown {
  return this[key] instanceof Date ? `‹date ${value}›` : value;
}

function readDate(_key: string, value: unknown): unknown {
  const text = typeof value === 'string' && DATE.exec(value)?.[1];
  if (!text) return value;
  if (Number.isNaN(Date.parse(text))) throw new SyntaxError(`"${text}" is not a date`);
  return new Date(text);
}

/** Data as JSON, with each date as `‹date 2025-01-31T12:00:00.000Z›`. */
export const toJsonText = (data: unknown, indent = 0): string =>
  JSON.stringify(data, writeDate, indent) ?? '';

/** @throws SyntaxError */
export const parseJsonText = (text: string): unknown => JSON.parse(text, readDate);

/** Data on one line, and a text without quotes. */
export const toLine = (data: unknown): string =>
  typeof data === 'object' ? toJsonText(data) : String(data);
