import { forEachType, type Log, type LogType, logger } from './logger.ts';

/** An opening tag, a closing tag, or a percent sign with the specifier that it may start. */
const TOKEN = /<span\s+style=(?:"([^"<]*)"|'([^'<]*)')\s*>|<\/span>|%[%sdifoc]?/gi;

/** The console's specifiers that take a value. */
const SPECIFIERS = ['%s', '%d', '%i', '%f', '%o', '%O', '%c'];

/** Turns styled spans into a console format string and its values. Malformed markup stays text. */
function computeArgs(markup: string, given: unknown[]): unknown[] {
  const openStyles: string[] = [];
  const values: unknown[] = [];
  const rest = [...given];
  let hasTags = false;
  let hasStrayEnd = false;
  const format = markup.replace(TOKEN, (token, doubleQuoted?: string, singleQuoted?: string) => {
    if (token === '%%') return token;
    if (token[0] === '%') {
      // The console hands out values in order, so a stray specifier would take a span's style.
      if (!rest.length || !SPECIFIERS.includes(token)) return `%${token}`;
      values.push(rest.shift());
      return token;
    }
    const style = doubleQuoted ?? singleQuoted;
    if (style !== undefined) openStyles.push(style);
    else if (openStyles.length) openStyles.pop();
    else hasStrayEnd = true;
    values.push(openStyles.join(';'));
    hasTags = true;
    return '%c';
  });
  const isStyled = hasTags && !hasStrayEnd && !openStyles.length;
  return isStyled ? [format, ...values, ...rest] : [markup, ...given];
}

const printPretty =
  (type: LogType): Log =>
  (...args) =>
    logger[type](...(typeof args[0] === 'string' ? computeArgs(args[0], args.slice(1)) : args));

/**
 * Prints `<span style="…">…</span>` in the first argument as styled console text.
 * @example
 * pretty.info('<span style="color: green">Saved</span> in %d ms', 12);
 */
export const pretty = /* @__PURE__ */ Object.assign(
  (type: LogType) => printPretty(type),
  /* @__PURE__ */ forEachType(printPretty),
);
