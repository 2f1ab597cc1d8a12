import { forEachType, type Log, type LogType, logger } from './logger.ts';

const TAG = /<span\s+style=(?:"([^"<]*)"|'([^'<]*)')\s*>|<\/span>/gi;

/** Turns styled spans into a console format string and its styles. Malformed markup stays text. */
function computeFormat(markup: string): string[] {
  const open: string[] = [];
  const styles: string[] = [];
  let balanced = true;
  const format = markup.replace(TAG, (_tag, double?: string, single?: string) => {
    const style = double ?? single;
    if (style !== undefined) open.push(style);
    else if (open.pop() === undefined) balanced = false;
    styles.push(open.join(';'));
    return '%c';
  });
  return balanced && !open.length ? [format, ...styles] : [markup];
}

const printPretty =
  (type: LogType): Log =>
  (...args) =>
    typeof args[0] === 'string'
      ? logger[type](...computeFormat(args[0]), ...args.slice(1))
      : logger[type](...args);

/** Prints `<span style="…">…</span>` in the first argument as styled console text. */
export const pretty = /* @__PURE__ */ Object.assign(
  (type: LogType) => printPretty(type),
  /* @__PURE__ */ forEachType(printPretty),
);
