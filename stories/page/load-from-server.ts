import { attachDocgen } from '../prop-types/attach-docgen.ts';
import { FILE_CHANGED, PREVIEW_FRAME_NAME } from '../protocol/dev-server.ts';
import type { StoryDocgen } from '../protocol/docgen.ts';
import { callServer } from './call-server.ts';
import type { ProjectModules } from './modules.ts';
import { receiveDocgen } from './receive-docgen.ts';

type Exports = Record<string, unknown>;

/** After an edit, the hot update goes first. Few edits change a type. */
const HOT_UPDATE_MS = 100;

/** A story renders without its prop types where the server does not give them. */
const fetchDocgen = (file: string, hurry: boolean): Promise<StoryDocgen | null> =>
  callServer('docgen', { file, hurry }).catch(() => ({}));

/** A test runner, and args from the address, need the types before the first render. */
function mayHurry(): boolean {
  const manager = window.name === PREVIEW_FRAME_NAME && frameElement?.ownerDocument;
  return !!manager && !new URLSearchParams(manager.location.search).has('args');
}

/** A `load` that fetches a file's prop types while the file loads, and again after each edit. */
export function loadFromServer(modules: ProjectModules): ProjectModules['load'] {
  const { load, socket } = modules;
  receiveDocgen();
  const known = new Map<string, Promise<StoryDocgen>>();
  const given = new WeakMap<Exports, { docgen: StoryDocgen; exports: Exports }>();

  const update = async (file: string) => {
    const next = (await fetchDocgen(file, false)) ?? {};
    if (JSON.stringify(next) === JSON.stringify(await known.get(file))) return;
    // To show the story anew would take away the report of a syntax error.
    if (await modules.explain(file)) return;
    known.set(file, Promise.resolve(next));
    modules.onChange?.(file);
  };
  const request = async (file: string) => {
    const docgen = await fetchDocgen(file, mayHurry());
    if (!docgen) void update(file);
    return docgen ?? {};
  };

  let updates = Promise.resolve();
  let changes = 0;
  socket?.on(FILE_CHANGED, () => {
    const change = ++changes;
    const updateAll = async () => {
      for (const file of [...known.keys()].reverse()) if (change === changes) await update(file);
    };
    setTimeout(() => {
      updates = updates.then(updateAll);
    }, HOT_UPDATE_MS);
  });

  return async (file) => {
    const asked = known.get(file) ?? request(file);
    // The file that was shown last is the first to be read again.
    known.delete(file);
    known.set(file, asked);
    const exports = await load(file);
    const docgen = await (known.get(file) ?? asked);
    attachDocgen(exports, docgen);
    const last = given.get(exports);
    if (last?.docgen === docgen) return last.exports;
    // New types come with another object, so that what is on show counts as out of date.
    const next = last ? { ...exports } : exports;
    given.set(exports, { docgen, exports: next });
    return next;
  };
}
