import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ViteDevServer } from 'vite';
import { listCallers } from '../../../../../addons/api/source/list-callers.ts';
import type { Args } from '../../../../../channel/events.ts';
import { Inspector } from '../../../../../features/inspect/inspector.ts';
import type { Job, Workbench } from '../../../../../features/mcp/workbench.ts';
import { findStory } from '../../../../../server/indexer/find-story.ts';
import type { IndexResult } from '../../../../../server/indexer/indexer.ts';
import type { Project } from '../../../../../server/project/read-project.ts';
import { createResolver } from '../../../../../server/source/create-resolver.ts';
import { findFileOrSource } from '../../../../../server/source/find-source.ts';
import { toPosix } from '../../../../../server/system/paths.ts';
import { runChild } from '../../../../../server/system/run-child.ts';
import { START_ENV } from '../../../../../server/system/start-env.ts';
import { createTracer } from '../../../../../server/vite/editor/create-tracer.ts';
import { getServerUrl } from '../../../../../server/vite/get-server-url.ts';
import { shorten } from '../../../../../stories/protocol/describe-cause.ts';
import { spellUrlValue } from '../../../preview/spell-url-value.ts';
import { getStoryTests } from '../tests/serve-tests.ts';
import { getRestartNotice } from './restart-notice.ts';

/** An agent may call in the moment after it has written a file, before the watcher has heard of that. */
const SAVE_MS = 150;
/** A new file takes longer on a busy machine, or if only the backup watcher finds it. */
const NEW_STORY_LOOKS = 6;
const FAULT_LENGTH = 300;

function createLink(address: string, storyId: string, parts: Record<string, Args>) {
  const leftOut: string[] = [];
  let url = `${address}?path=/story/${encodeURIComponent(storyId)}`;
  for (const [part, values] of Object.entries(parts)) {
    const spelled = Object.entries(values).flatMap(([name, value]) => {
      const spelling = spellUrlValue(name, value, undefined).at(-1);
      if (!spelling) leftOut.push(name);
      return spelling || [];
    });
    if (spelled.length) url += `&${part}=${encodeURIComponent(spelled.join(';'))}`;
  }
  return { url, leftOut };
}

/** What `inspect` and the MCP tools use of a dev server. All that it starts ends with the server. */
export function createWorkbench(
  server: ViteDevServer,
  project: Project,
  getKnownIndex: () => Promise<IndexResult>,
): Workbench {
  const { root } = project;
  const address = getServerUrl(server);
  const getIndex = () => sleep(SAVE_MS).then(getKnownIndex);
  let edits = 0;
  server.watcher.on('all', (_event, file) => {
    if (server.moduleGraph.getModulesByFile(toPosix(file))) edits++;
  });
  const notice = getRestartNotice(server);
  const trace = createTracer(server, root);
  const inspector = new Inspector({
    root,
    origin: new URL(address).origin,
    async findStory(id) {
      // It need not wait for a story that is known, since a late save has it opened again.
      let known = await getKnownIndex();
      for (let looks = 0; looks < NEW_STORY_LOOKS && !known.index.entries[id]; looks++)
        known = await getIndex();
      return findStory(known, id);
    },
    countEdits: () => edits,
    async findPlace(stack) {
      for (const caller of listCallers(stack)) {
        const place = await trace(caller).catch(() => 'unknown' as const);
        if (place === 'unknown') break;
        if (place !== 'package') return place.line ? `${place.file}:${place.line}` : place.file;
      }
      return undefined;
    },
  });
  const stopper = new AbortController();
  server.httpServer?.once('close', () => {
    stopper.abort();
    void inspector.close();
  });

  const configDir = existsSync(project.configDir) ? relative(root, project.configDir) : undefined;
  let turn: Promise<unknown> = Promise.resolve();
  /** Jobs take turns, since each uses every core. */
  function runJob<Result>(job: Job, given: AbortSignal): Promise<Result> {
    const signal = AbortSignal.any([stopper.signal, given]);
    const options = { cwd: root, env: START_ENV, signal, job: 'the comparison' };
    const result = turn.then(() =>
      runChild<Result>('cli/agent-job', { ...job, configDir }, options),
    );
    turn = result.catch(() => {});
    return result;
  }

  return {
    project,
    getIndex,
    resolveImport: createResolver(project, server.config, findFileOrSource),
    createLink: (storyId, args, globals) => createLink(address, storyId, { args, globals }),
    async inspect(request, given) {
      const inspection = await notice.guard((signal) => inspector.inspect(request, signal), given);
      if (notice.fault)
        inspection.notes.push(
          `The edited configuration does not load, so this used the earlier one: ${shorten(notice.fault, FAULT_LENGTH)}`,
        );
      return inspection;
    },
    runTests: (storyIds, given) =>
      notice.guard((signal) => getStoryTests(server).run(storyIds, signal), given),
    listChanged: (since, given) => notice.guard((signal) => runJob({ since }, signal), given),
    diff: (request, given) => notice.guard((signal) => runJob({ diff: request }, signal), given),
  };
}
