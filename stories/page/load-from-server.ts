import { attachDocgen } from '../prop-types/attach-docgen.ts';
import { getDocgen, setDocgen } from '../prop-types/component-docgen.ts';
import { FILE_CHANGED, PREVIEW_FRAME_NAME } from '../protocol/dev-server.ts';
import type { StoryDocgen } from '../protocol/docgen.ts';
import { callServer } from './call-server.ts';
import type { LateTypes, ProjectModules } from './modules.ts';
import { receiveDocgen } from './receive-docgen.ts';

type Exports = Record<string, unknown>;

/** After an edit, the hot update goes first. Few edits change a type. */
const HOT_UPDATE_MS = 100;

/** A story renders without its prop types where the server does not give them. */
const fetchDocgen = (file: string, hurry: boolean): Promise<StoryDocgen | null> =>
  callServer('docgen', { file, hurry }).catch(() => ({}));

const fetchWhole = (file: string): Promise<StoryDocgen | null> =>
  callServer('wholeDocgen', { file }).catch(() => null);

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** A test runner, and args from the address, need the types before the first render. */
function mayHurry(): boolean {
  const manager = window.name === PREVIEW_FRAME_NAME && frameElement?.ownerDocument;
  return !!manager && !new URLSearchParams(manager.location.search).has('args');
}

/** Fetches a file's prop types while the file loads, whole when asked, and again after each edit. */
export class ServerTypes implements LateTypes {
  onArrive?(): void;
  private readonly loadModule: ProjectModules['load'];
  private readonly explain: ProjectModules['explain'];
  private readonly known = new Map<string, Promise<StoryDocgen>>();
  private readonly loaded = new Map<string, Exports>();
  private readonly latestUpdate = new Map<string, symbol>();
  /** The components that docs blocks name, and that a compiler can say more about, by their keys. */
  private readonly subjects = new Map<string, unknown>();
  private wanted: { files: string[]; hasBlocks: boolean } = { files: [], hasBlocks: false };

  constructor({ load, explain, socket }: ProjectModules) {
    this.loadModule = load;
    this.explain = explain;
    receiveDocgen((key, component) => this.subjects.set(key, component));
    let updates = Promise.resolve();
    let changes = 0;
    socket?.on(FILE_CHANGED, () => {
      const change = ++changes;
      setTimeout(() => {
        updates = updates.then(() => this.updateAll(() => change === changes));
      }, HOT_UPDATE_MS);
    });
  }

  readonly load = async (file: string): Promise<Exports> => {
    const asked = this.known.get(file) ?? this.request(file);
    // The file that was shown last is the first to be read again.
    this.known.delete(file);
    this.known.set(file, asked);
    const exports = await this.loadModule(file);
    this.loaded.set(file, exports);
    attachDocgen(exports, await (this.known.get(file) ?? asked));
    return exports;
  };

  want(files: string[], hasBlocks: boolean): void {
    const before = this.wanted.files;
    this.wanted = { files, hasBlocks };
    for (const file of files.filter((each) => !before.includes(each)))
      void this.known.get(file)?.then(({ isPartial }) => isPartial && void this.update(file));
    void this.updateSubjects();
  }

  private async request(file: string): Promise<StoryDocgen> {
    const docgen = await fetchDocgen(file, mayHurry());
    if (!docgen) void this.update(file);
    return docgen ?? {};
  }

  private async updateAll(isLatest: () => boolean): Promise<void> {
    for (const file of [...this.known.keys()].reverse()) if (isLatest()) await this.update(file);
    if (isLatest()) await this.updateSubjects();
  }

  private async update(file: string): Promise<void> {
    const update = Symbol();
    this.latestUpdate.set(file, update);
    const isWanted = this.wanted.files.includes(file);
    const next = await (isWanted ? fetchWhole(file) : fetchDocgen(file, false));
    if (!next || isSame(next, await this.known.get(file))) return;
    // While a file does not compile, its last types are the best that there are.
    if ((await this.explain(file)) || this.latestUpdate.get(file) !== update) return;
    this.known.set(file, Promise.resolve(next));
    attachDocgen(this.loaded.get(file) ?? {}, next);
    this.onArrive?.();
    // It was asked for while this answer was on its way.
    if (next.isPartial && !isWanted && this.wanted.files.includes(file)) await this.update(file);
  }

  private async updateSubjects(): Promise<void> {
    const updates = [...(this.wanted.hasBlocks ? this.subjects : [])].map(
      async ([key, subject]) => {
        const docgen = (await fetchWhole(key))?.component;
        if (!docgen || isSame(docgen, getDocgen(subject))) return;
        setDocgen(subject, docgen);
        this.onArrive?.();
      },
    );
    await Promise.all(updates);
  }
}
