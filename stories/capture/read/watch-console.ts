import type { ConsoleMessage } from '../../protocol/capture.ts';

const MAX_MESSAGE_LENGTH = 500;

function describe(value: unknown): string {
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (value instanceof Element) return `<${value.localName}>`;
  try {
    return (typeof value === 'object' && JSON.stringify(value)) || String(value);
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

/** Calls back with each error and warning that the page logs. */
export function watchConsole(onMessage: (message: ConsoleMessage) => void): void {
  for (const level of ['error', 'warn'] as const) {
    const log = console[level];
    console[level] = (...args) => {
      onMessage({ level, text: format(args) });
      log(...args);
    };
  }
}
