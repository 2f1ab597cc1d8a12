import { escapeSeparators } from '../../../channel/codec/escape-separators.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { canOpenInEditor } from '../../api/source/dev-server.ts';
import {
  KEEP,
  type Keep,
  type LiveAddress,
  ORIGIN,
  POINT,
  PRINT,
  type Print,
  READ,
  REPLY,
  type Read,
  type Reply,
} from '../protocol.ts';
import { Placeholder } from '../snapshot/shapes/placeholder.ts';
import { takeSnapshot } from '../snapshot/take-snapshot.ts';
import type { Snapshot } from '../snapshot/types.ts';
import { HeldCalls } from './held-calls.ts';
import { pointAt } from './point-at.ts';
import { getActionsState } from './state.ts';
import { watchOrigins } from './watch-origins.ts';

/** How many levels, and how many characters of a string, one "load more" reads. */
const READ_DEPTH = 3;
const READ_CHARACTERS = 20_000;

/** A getter's node, with what it returns or throws as its one entry. */
function runGetter({ run }: Placeholder, live: unknown[]): Snapshot {
  const toNode = (key: string, value: unknown): Snapshot => ({
    kind: 'getter',
    size: 1,
    entries: [[key, takeSnapshot(value, live, { depth: READ_DEPTH })]],
  });
  try {
    return toNode('value', run?.());
  } catch (error) {
    return toNode('threw', error);
  }
}

function readFrom(value: unknown, from: number, live: unknown[]): Snapshot {
  if (value instanceof Placeholder) return runGetter(value, live);
  if (typeof value !== 'string') return takeSnapshot(value, live, { depth: READ_DEPTH, from });
  return { kind: 'string', text: value.slice(from, from + READ_CHARACTERS), size: value.length };
}

/** Holds the live values of logged calls, and answers the panel's requests about them. */
export function serveLiveValues(channel: ChannelLike): () => void {
  const state = getActionsState();
  const held = new HeldCalls();
  const origins = canOpenInEditor() ? watchOrigins() : undefined;
  const hold = (id: string, live: unknown[], args?: Snapshot) =>
    held.hold(id, live, origins?.note(live, args));
  let pointed: { id: string; stop(): void } | undefined;

  function find(address: LiveAddress | undefined) {
    const live = address && held.get(address.id);
    return live && Number.isInteger(address.ref) && address.ref in live
      ? { live, value: live[address.ref] }
      : undefined;
  }

  function point(address?: LiveAddress): void {
    pointed?.stop();
    const node = find(address)?.value as Node | undefined;
    pointed =
      address && node?.nodeType ? { id: address.id, stop: pointAt(channel, node) } : undefined;
  }

  const reply = (answer: Reply) => channel.emit(REPLY, answer);

  const stopListening = listen(channel, {
    [POINT]: point,
    [KEEP]: (keep?: Keep) => {
      if (Array.isArray(keep?.ids)) held.keep(keep);
      if (pointed && !held.get(pointed.id)) point();
    },
    [READ]: (read?: Read) => {
      if (!read) return;
      const found = read.from >= 0 && find(read);
      const snapshot = found
        ? escapeSeparators(JSON.stringify(readFrom(found.value, read.from, found.live)))
        : undefined;
      reply({ request: read.request, held: !!found, snapshot });
    },
    [ORIGIN]: async (ask?: { id: string; request: string }) => {
      const clues = ask && held.getClues(ask.id);
      if (clues) reply({ request: ask.request, held: true, origin: await origins?.read(clues) });
    },
    [PRINT]: (print?: Print) => {
      if (!print) return;
      const found = find(print);
      if (found) {
        // The first live value of a call is its list of arguments.
        const values = print.ref === 0 ? (found.value as unknown[]) : [found.value];
        // Not through the logger: the user asked for this, so LOGLEVEL has no say.
        console.log('%s', print.label, ...values);
      }
      reply({ request: print.request, held: !!found });
    },
  });
  state.hold = hold;

  return () => {
    if (state.hold === hold) state.hold = undefined;
    stopListening();
    point();
    held.clear();
  };
}
