import { followPromises, getOwner, watchPromise } from './owner.ts';

/** The function that the workbench puts around each `import()` in the project's files. */
const WATCH_IMPORT = Symbol.for('previewkit.watchImport');

const BODY_READERS = ['arrayBuffer', 'blob', 'formData', 'json', 'text'] as const;

const toLabel = (target: unknown) =>
  String(target instanceof Request ? target.url : target).replace(location.origin, '');

/** The workbench asks for these itself. */
const isOwnRoute = (label: string) => label.startsWith('/@previewkit/');

function watchFetch(): void {
  const { fetch } = globalThis;
  globalThis.fetch = (target, ...rest) => {
    const label = toLabel(target);
    const answer = fetch(target, ...rest);
    if (isOwnRoute(label)) return answer;
    return watchPromise(answer, (work) => work.beginRequest(label, rest[0]?.body));
  };
  for (const name of BODY_READERS) {
    const read: (this: Response) => Promise<unknown> = Response.prototype[name];
    Object.assign(Response.prototype, {
      [name](this: Response) {
        return watchPromise(read.call(this), 'request');
      },
    });
  }
}

function watchXhr(): void {
  const { open, send } = XMLHttpRequest.prototype;
  const labels = new WeakMap<XMLHttpRequest, string>();
  XMLHttpRequest.prototype.open = function (this: XMLHttpRequest, ...args: unknown[]) {
    labels.set(this, toLabel(args[1]));
    Reflect.apply(open, this, args);
  };
  XMLHttpRequest.prototype.send = function (this: XMLHttpRequest, body) {
    send.call(this, body);
    const owner = getOwner();
    // A request that is not asynchronous is over by now.
    if (!owner || this.readyState === XMLHttpRequest.DONE) return;
    const end = owner.work.beginRequest(labels.get(this) ?? '', body);
    const onEnd = () => {
      end();
      void followPromises(owner);
    };
    this.addEventListener('loadend', onEnd, { once: true, capture: true });
  };
}

/** Notes each request and each late import as the work of the story that starts it. */
export function watchRequests(): void {
  watchFetch();
  watchXhr();
  Object.assign(globalThis, {
    [WATCH_IMPORT]: (loading: Promise<unknown>) => watchPromise(loading, 'import'),
  });
}
