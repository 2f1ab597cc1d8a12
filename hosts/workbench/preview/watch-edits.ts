import { withoutQuery } from '../../../addons/api/text.ts';
import { sleep } from '../../../stories/next-turn.ts';
import {
  type DevSocket,
  type Edit,
  getModuleUrl,
  MODULE_EDITED,
  MODULE_PATH,
  MODULE_RAN,
} from '../../../stories/protocol/dev-server.ts';
import { getCurrentOwner } from '../../../stories/verdict/owner.ts';

/** Fast Refresh renders on a shorter timer than this, which it sets during the update. */
const REFRESH_MS = 50;

interface HotUpdate {
  updates: { acceptedPath: string; timestamp: number }[];
}

/** Edits that have reached the page. Each test takes the path of a story file. */
export interface AppliedEdits {
  reaches(importPath: string): boolean;
  /** Whether they only make the file run again, which shows its story anew. */
  onlyRerun(importPath: string): boolean;
}

export interface Edits {
  /** Whether a hot update has failed, so that some code on this page is older than its file. */
  isStale(): boolean;
  onApplied?(applied: AppliedEdits): void;
}

const toKey = (url: string) => decodeURI(new URL(url, location.href).pathname);

const describeEdits = (edits: Edit[], takers: string[]): AppliedEdits => ({
  // A module that turns its update down causes another, of which the server says nothing.
  reaches: (path) =>
    !edits.length || edits.some(({ importPaths }) => importPaths?.includes(path) ?? true),
  onlyRerun: (path) =>
    takers.every((url) => url.startsWith(MODULE_PATH)) &&
    (!takers.length || takers.includes(getModuleUrl(path))),
});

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
  /** The modules that took the pending edits. One that turns its update down changes nothing. */
  let takers: string[] = [];
  const refusers = new Set<string>();
  let latest = 0;
  socket.on(MODULE_EDITED, (edit: Edit) => pending.push(edit));
  socket.on('vite:beforeUpdate', () => {
    latest++;
    refusers.clear();
    getCurrentOwner()?.forgetUse();
  });
  socket.on('vite:invalidate', ({ path }: { path: string }) => refusers.add(path));
  socket.on('vite:afterUpdate', async ({ updates }: HotUpdate) => {
    for (const { acceptedPath, timestamp } of updates) {
      const key = toKey(encodeURI(withoutQuery(acceptedPath)));
      if (ran.has(key)) wanted.set(key, timestamp);
      if (!refusers.has(acceptedPath)) takers.push(acceptedPath);
    }
    const update = ++latest;
    await sleep(REFRESH_MS);
    if (update !== latest) return;
    const applied = describeEdits(pending, takers);
    pending = [];
    takers = [];
    edits.onApplied?.(applied);
  });
  return edits;
}
