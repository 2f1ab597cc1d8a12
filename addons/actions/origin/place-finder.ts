import { remember } from '../../api/remember.ts';
import { traceOwnCaller } from '../../api/source/find-source-place.ts';
import { locateTag } from '../../api/source/find-written-tag.ts';
import type { ServedPlace, SourcePlace, Traced } from '../../api/source/types.ts';
import type { LiveLink } from '../log/live-link.ts';
import { MAX_HELD_CALLS, type Origin } from '../protocol.ts';

/** Where a call came from. With a `prop`, it is the element whose handler the framework called. */
export type CallPlace = SourcePlace & { prop?: string };

/** Keeps the latest results of a function. */
function rememberLatest<Value>(known: Map<string, Value>, key: string, find: () => Value): Value {
  const value = remember(known, key, find);
  if (known.size > MAX_HELD_CALLS) known.delete(known.keys().next().value ?? '');
  return value;
}

/** Asks the preview who made a call, and then the dev server where that is. */
export class PlaceFinder {
  private readonly link: LiveLink;
  private readonly origins = new Map<string, Promise<Origin | undefined>>();
  /** Many calls have the same callers. */
  private readonly traces = new Map<string, Promise<Traced>>();

  constructor(link: LiveLink) {
    this.link = link;
  }

  async find(id: string): Promise<CallPlace | undefined> {
    const origin = await rememberLatest(this.origins, id, () => this.link.findOrigin(id));
    if (!origin) return undefined;
    const { callers, handler } = origin;
    const caller = await this.trace(callers);
    // Svelte wraps a handler that an element is given in a function that has no line.
    const isWrapper =
      typeof caller === 'object' && !caller.line && !!handler?.tag?.file.endsWith(caller.file);
    if (typeof caller === 'object' && !isWrapper) return caller;
    if (caller === 'unknown' || !handler) return undefined;
    const { tag, file } = handler;
    const element = await (tag ? locateTag(tag) : file ? { file } : this.trace(handler.callers));
    return typeof element === 'object' ? { ...element, prop: handler.prop } : undefined;
  }

  /** After an edit, any line may have moved. */
  forgetLines(): void {
    this.traces.clear();
  }

  private trace(callers: ServedPlace[]): Promise<Traced> {
    return rememberLatest(this.traces, JSON.stringify(callers), () => traceOwnCaller(callers));
  }
}
