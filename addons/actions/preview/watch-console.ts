import { escapeSeparators } from '../../../channel/codec/escape-separators.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { isObject } from '../../api/read-field.ts';
import { canOpenInEditor } from '../../api/source/dev-server.ts';
import { MESSAGE, WATCH_CONSOLE } from '../protocol.ts';
import { createPayload } from './create-payload.ts';

/** The logger calls this global for each line that it prints. */
const LOGGER_LISTENER = /* @__PURE__ */ Symbol.for('previewkit.logged');

/** Fills in `%s` and its like, as the console does. An object stays an argument, to be opened. */
export function fillFormat([format, ...rest]: unknown[]): unknown[] {
  const objects: unknown[] = [];
  const fill = (mark: string) => {
    if (mark === '%%') return '%';
    if (!rest.length) return mark;
    const value = rest.shift();
    if (!isObject(value)) return mark === '%c' ? '' : String(value);
    objects.push(value);
    return '';
  };
  const text = (format as string).replace(/%[%sdifoOc]/g, fill).trim();
  return [...(text ? [text] : []), ...objects, ...rest];
}

function startWatching(channel: ChannelLike): () => void {
  let isWatching = true;
  let isSending = false;

  function send(name: string, args: unknown[]): void {
    // Reading a value may make a library warn, and a listener may too.
    if (!isWatching || isSending) return;
    isSending = true;
    try {
      const hasFormat = args.length > 1 && typeof args[0] === 'string';
      const { snapshot = '', ...call } = createPayload(
        name,
        hasFormat ? fillFormat(args) : args,
        {},
      );
      channel.emit(MESSAGE, { ...call, data: { name }, snapshot: escapeSeparators(snapshot) });
    } catch {
      // The console still prints it.
    }
    isSending = false;
  }

  const restores = (['warn', 'error'] as const).map((level) => {
    const print = console[level];
    // A proxy, so that a spy on the console stays one.
    const watched = new Proxy(print, {
      apply(target, self, args) {
        send(`console.${level}`, args);
        return Reflect.apply(target, self, args);
      },
    });
    console[level] = watched;
    // Someone else may have wrapped it since. Ours then stays under theirs, and does nothing.
    return () => console[level] === watched && Reflect.set(console, level, print);
  });
  Reflect.set(globalThis, LOGGER_LISTENER, (level: string, args: unknown[]) => {
    // These two come by way of the console.
    if (level !== 'warn' && level !== 'error') send(`logger.${level}`, args);
  });
  return () => {
    isWatching = false;
    for (const restore of restores) restore();
    Reflect.deleteProperty(globalThis, LOGGER_LISTENER);
  };
}

/**
 * Sends the console's warnings and errors, and the logger's lines, to the panel. On a dev server it
 * always does, so that the panel has the earlier ones when it is asked. Elsewhere it waits to be asked.
 */
export function watchConsole(channel: ChannelLike): () => void {
  if (canOpenInEditor()) return startWatching(channel);
  let stop: (() => void) | undefined;
  const stopListening = listen(channel, {
    [WATCH_CONSOLE]: (isWanted: boolean) => {
      stop?.();
      stop = isWanted ? startWatching(channel) : undefined;
    },
  });
  return () => {
    stopListening();
    stop?.();
  };
}
