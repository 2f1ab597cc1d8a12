import { forEachType, type Log, type LogType, logger } from './logger.ts';

/** An opening tag, a closing tag, or a percent sign with the specifier that it may start. */
const TOKEN = /<span\s+style=(?:"([^"<]*)"|'([^'<]*)')\s*>|<\/span>|%[%sdifoc]?/gi;

/** Turns styled spans into a console format string and its values. Malformed markup stays text. */
function computeArgs(markup: string, given: unknown[]): unknown[] {
  const open: string[] = [];
  const values: unknown[] = [];
  const rest = [...given];
  let tags = 0;
  let balanced = true;
  const format = markup.replace(TOKEN, (token, double?: string, single?: string) => {
    if (token === '%%') return token;
    if (token[0] === '%') {
      // The console hands out values in order, so a stray specifier would take a span's style.
      if (!rest.length || !/[sdifoOc]/.test(token)) return `%${token}`;
      values.push(rest.shift());
      return token;
    }
    const style = double ?? single;
    if (style !== undefined) open.push(style);
    else if (open.pop() === undefined) balanced = false;
    values.push(open.join(';'));
    tags++;
    return '%c';
  });
  return tags && balanced && !open.length ? [format, ...values, ...rest] : [markup, ...given];
}

const printPretty =
  (type: LogType): Log =>
  (...args) =>
    logger[type](...(typeof args[0] === 'string' ? computeArgs(args[0], args.slice(1)) : args));

/** Prints `<span style="…">…</span>` in the first argument as styled console text. */
export const pretty = /* @__PURE__ */ Object.assign(
  (type: LogType) => printPretty(type),
  /* @__PURE__ */ forEachType(printPretty),
);
