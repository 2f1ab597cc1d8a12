import { withoutQuery } from '../../../addons/api/text.ts';
import { sleep } from '../../../stories/next-turn.ts';
import {
  type DevSocket,
  type Edit,
  MODULE_EDITED,
  MODULE_RAN,
} from '../../../stories/protocol/dev-server.ts';
import { getCurrentOwner } from '../../../stories/verdict/owner.ts';

/** Fast Refresh renders on a shorter timer than this, which it sets during the update. */
const REFRESH_MS = 50;

interface HotUpdate {
  updates: { acceptedPath: string; timestamp: number }[];
}

export interface Edits {
  /** Whether a hot update has failed, so that some code on this page is older than its file. */
  isStale(): boolean;
  /** Called when edits have reached the page, with the test of whether they concern a story file. */
  onApplied?(reaches: (importPath: string) => boolean): void;
}

const toKey = (url: string) => decodeURI(new URL(url, location.href).pathname);

/** Follows Vite's hot updates. It must start before the project's files load. */
export function watchEdits(socket: DevSocket | undefined): Edits {
  /** For each module that takes its own updates, the time of the version that ran last. */
  const ran = new Map<string, number>();
  const wanted = new Map<string, number>();
  const edits: Edits = {
    isStale: () => [...wanted].some(([key, time]) => time > (ran.get(key) ?? time)),
  };
  if (!socket) return edits;
  const noteRun = (url: string) => {
    const time = Number(new URL(url).searchParams.get('t'));
    ran.set(toKey(url), Math.max(time, ran.get(toKey(url)) ?? 0));
  };
  Object.assign(globalThis, { [Symbol.for(MODULE_RAN)]: noteRun });

  let pending: Edit[] = [];
  let latest = 0;
  socket.on(MODULE_EDITED, (edit: Edit) => pending.push(edit));
  socket.on('vite:beforeUpdate', () => {
    latest++;
    getCurrentOwner()?.forgetUse();
  });
  socket.on('vite:afterUpdate', async ({ updates }: HotUpdate) => {
    for (const { acceptedPath, timestamp } of updates) {
      const key = toKey(encodeURI(withoutQuery(acceptedPath)));
      if (ran.has(key)) wanted.set(key, timestamp);
    }
    const update = ++latest;
    await sleep(REFRESH_MS);
    if (update !== latest) return;
    const applied = pending;
    pending = [];
    // A module that turns its update down causes another, of which the server says nothing.
    const reaches = (path: string) =>
      !applied.length || applied.some(({ importPaths }) => importPaths?.includes(path) ?? true);
    edits.onApplied?.(reaches);
  });
  return edits;
}
