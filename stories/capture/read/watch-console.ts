const MAX_MESSAGE_LENGTH = 500;

/** JSON has only `{}` for these. */
function spellOut(_key: string, value: unknown): unknown {
  if (value instanceof Map) return { Map: [...value] };
  if (value instanceof Set) return { Set: [...value] };
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  return typeof value === 'bigint' ? `${value}n` : value;
}

function describe(value: unknown): string {
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (value instanceof Element) return `<${value.localName}>`;
  try {
    return (typeof value === 'object' && JSON.stringify(value, spellOut)) || String(value);
  } catch {
    return '[object]';
  }
}

/** As the console prints it, without the stack that React adds. */
function format([first, ...rest]: unknown[]): string {
  const fill = (mark: string) => {
    if (!rest.length) return mark;
    const value = rest.shift();
    return mark === '%c' ? '' : describe(value);
  };
  const start = typeof first === 'string' ? first.replace(/%[sdifoOc]/g, fill) : describe(first);
  const text = [start, ...rest.map(describe)].join(' ').replace(/\n\s+at .*/g, '');
  return text.trim().slice(0, MAX_MESSAGE_LENGTH);
}

/** Calls back with each message of these levels that the page logs. */
export function watchConsole<Level extends 'error' | 'warn' | 'info' | 'log'>(
  onMessage: (message: { level: Level; text: string }) => void,
  levels: readonly Level[],
): void {
  for (const level of levels) {
    const log = console[level];
    console[level] = (...args: unknown[]) => {
      onMessage({ level, text: format(args) });
      log(...args);
    };
  }
}
