import { createStore } from '../../../addons/api/manager/store.ts';
import { createId } from '../../../channel/create-id.ts';
import type { UrlPart, UrlReport } from '../address-protocol.ts';
import { getLayoutStore } from './layout.ts';
import { LAYOUT_PARAMETERS, type Layout, readLayoutQuery } from './layout-options.ts';

interface Values {
  args: UrlPart;
  globals: UrlPart;
}

/** Safari throws at the 101st change of the history within 10 seconds, and Chromium ignores many. */
const PAUSE_MS = 120;
/** Of what `history.state.previewkit` holds. */
const VERSION = 1;
const NONE: UrlPart = { text: '' };

/** Leaves the syntax's own signs readable, as Storybook does. */
const encode = (text: string) =>
  encodeURIComponent(text)
    .replace(/%(?:3A|3B|2C|5B|5D)/g, decodeURIComponent)
    .replaceAll('%20', '+')
    // A chat or a mail would take a last sign for the sentence's, and leave it out of the link.
    .replace(/[.,!']$/, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);

const readVariants = (query = new URLSearchParams(location.search)) => query.get('variants') ?? '';

const toQuery = ({ args, globals }: Values) =>
  (args.text && `&args=${encode(args.text)}`) +
  (globals.text && `&globals=${encode(globals.text)}`);

/** The address's parameters for the layout, as its end, less those that the reader has overruled. */
function getLayoutEnd(): string {
  const layout = getLayoutStore().get();
  const holds = (pair: [string, string]) =>
    Object.entries(readLayoutQuery(new URLSearchParams([pair]))).every(
      ([key, value]) => layout[key as keyof Layout] === value,
    );
  const kept = [...new URLSearchParams(location.search)].filter(
    (pair) => LAYOUT_PARAMETERS.includes(pair[0]) && holds(pair),
  );
  return kept.length ? `&${new URLSearchParams(kept)}` : '';
}

function readState(): { args?: UrlPart['kept']; globals?: UrlPart['kept']; visit?: string } {
  const stored = history.state?.previewkit;
  return stored?.version === VERSION ? stored : {};
}

function readValues(): Values {
  const query = new URLSearchParams(location.search);
  const kept = readState();
  return {
    args: { text: query.get('args') ?? '', kept: kept.args },
    globals: { text: query.get('globals') ?? '', kept: kept.globals },
  };
}

/** The page's address and history: a path, and the args and globals that go with it. */
export class Address {
  /** `query` is the args and globals as the end of an address, and `leftOut` names what it lacks. */
  readonly values = createStore({ query: '', leftOut: [] as string[] });
  /** What the variants view shows, or `''` while it is closed. It stays from story to story. */
  readonly variants = createStore({ text: '' });
  private current = readValues();
  /** Names this entry of the history, so that a docs page can keep its scroll for each. */
  visit = '';
  private isWritten = true;
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    this.reread();
    // Links to other stories follow `values`, and they carry the view too.
    this.variants.subscribe(() => this.values.set({}));
    window.addEventListener('beforeunload', () => this.flush());
  }

  getValues(): Values {
    return this.current;
  }

  /** Takes the values from the address, after the browser has moved through the history. */
  reread(): void {
    this.hold(readValues());
    this.variants.set({ text: readVariants() });
    this.isWritten = true;
    const { visit } = readState();
    this.visit = visit ?? createId();
    if (!visit) history.replaceState(this.getState(), '');
  }

  /** Writes at once, unless it has just done so. Without `args`, those stay as they are. */
  setValues({ args, globals, leftOut }: UrlReport): void {
    const next = { args: args ?? this.current.args, globals };
    const isSame = JSON.stringify(next) === JSON.stringify(this.current);
    this.hold(next, args ? leftOut : Object.keys({ ...next.args.kept, ...globals.kept }));
    if (!isSame) this.writeSoon();
  }

  setVariants(text: string): void {
    this.variants.set({ text });
    this.writeSoon();
  }

  /** The variants view, as the end of an address. */
  getVariantsEnd(): string {
    const { text } = this.variants.get();
    return text && `&variants=${encode(text)}`;
  }

  /** Adds an entry to the history. It has the same globals and layout, and no args. */
  push(path: string): void {
    this.flush();
    this.hold({ ...this.current, args: NONE });
    this.write('pushState', path, getLayoutEnd());
  }

  /** Adds an entry for a link. The globals stay, unless it names its own. */
  pushLink(query: URLSearchParams, hash: string): void {
    this.flush();
    const { args, globals } = this.current;
    // A link to a heading has the page's own query, whose values may have a part in the history.
    const take = (text: string, before: UrlPart) => (text === before.text ? before : { text });
    this.hold({
      args: query.has('args') ? take(query.get('args') ?? '', args) : NONE,
      globals: take(query.get('globals') ?? globals.text, globals),
    });
    if (query.has('variants')) this.variants.set({ text: readVariants(query) });
    this.write('pushState', encodePath(query), getLayoutEnd() + hash);
  }

  /** Changes the path alone. */
  replacePath(path: string): void {
    const others = new URLSearchParams(location.search);
    for (const name of ['path', 'args', 'globals', 'variants']) others.delete(name);
    this.write('replaceState', path, (others.size ? `&${others}` : '') + location.hash);
  }

  private hold(values: Values, leftOut: string[] = []): void {
    this.current = values;
    const next = { query: toQuery(values), leftOut };
    if (JSON.stringify(next) !== JSON.stringify(this.values.get())) this.values.set(next);
  }

  private writeSoon(): void {
    this.isWritten = false;
    if (!this.pause) this.flushAndPause();
  }

  private flush(): void {
    if (!this.isWritten) this.replacePath(encodePath(new URLSearchParams(location.search)));
  }

  private flushAndPause(): void {
    this.pause = undefined;
    if (this.isWritten) return;
    this.pause = setTimeout(() => this.flushAndPause(), PAUSE_MS);
    this.flush();
  }

  private getState() {
    const { args, globals } = this.current;
    const { visit } = this;
    return { previewkit: { version: VERSION, args: args.kept, globals: globals.kept, visit } };
  }

  private write(method: 'pushState' | 'replaceState', path: string, end = ''): void {
    if (method === 'pushState') this.visit = createId();
    const values = toQuery(this.current) + this.getVariantsEnd();
    history[method](this.getState(), '', `?path=${path}${values}${end}`);
    this.isWritten = true;
  }
}

const encodePath = (query: URLSearchParams) =>
  encodeURIComponent(query.get('path') ?? '').replaceAll('%2F', '/');
