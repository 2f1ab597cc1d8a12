import { adoptStyles } from '../../../addons/api/adopt-styles.ts';
import { setChannel } from '../../../addons/api/window-channel.ts';
import { Channel } from '../../../channel/channel.ts';
import { STORY_RENDER_PHASE_CHANGED } from '../../../channel/core-events.ts';
import type { Globals, Parameters, RenderPhase } from '../../../channel/events.ts';
import { ignoresUncaught, listenForUncaught } from '../../../stories/listen-for-uncaught.ts';
import { addNodeImport } from '../../../stories/page/add-node-import.ts';
import { describeError, describeProblem } from '../../../stories/page/describe-fault.ts';
import { fetchProblem } from '../../../stories/page/fetch-problem.ts';
import { LAYOUT_CSS } from '../../../stories/page/layout.ts';
import { loadAnnotations, type PreviewConfig } from '../../../stories/page/load-annotations.ts';
import type { ProjectModules } from '../../../stories/page/modules.ts';
import type { Notice } from '../../../stories/page/notice.ts';
import { prepareEntry } from '../../../stories/page/prepare-entry.ts';
import { startAddons } from '../../../stories/run-addons.ts';
import { keepActions } from '../../../stories/session/keep-actions.ts';
import { toError, toErrorReport } from '../../../stories/to-error-report.ts';
import { watchPage } from '../../../stories/verdict/watch-page.ts';
import { joinTester } from './join-tester.ts';
import { runStory } from './run-story.ts';

type Exports = Record<string, unknown>;

const STAGES: Partial<Record<RenderPhase, string>> = {
  loading: 'its loaders or beforeEach',
  rendering: 'its first render, which may be suspended with no Suspense around it',
  playing: 'play or afterEach',
};

function fromNotice({ heading, file, message, detail, advice }: Notice): Error {
  const text = [message, `${heading}: ${file}`, detail, advice].filter(Boolean).join('\n');
  return Object.assign(new Error(text), { stack: '' });
}

async function explainLoad(path: string, error: unknown): Promise<Error> {
  const heading = 'This could not be loaded';
  const problem = await fetchProblem(path);
  return fromNotice(
    problem
      ? describeProblem(heading, problem)
      : await addNodeImport(describeError(heading, path, toErrorReport(error)), path),
  );
}

/**
 * Runs the page that stories are tested in, inside Vitest's tester frame.
 * @param importUrl The entry's own `import`, which Vite leaves as it is.
 * @param globals These win over the project's initial ones.
 */
export async function startTestPage(
  config: PreviewConfig,
  loadPreviewFile: ProjectModules['load'],
  importUrl: (url: string) => Promise<Exports>,
  globals: Globals,
): Promise<void> {
  const host = joinTester();
  const channel = new Channel();
  let parameters: Parameters | undefined;
  watchPage((error) => ignoresUncaught(parameters) || host.onStrayError(toError(error)));
  listenForUncaught(() => host.onUncaught());
  channel.on(STORY_RENDER_PHASE_CHANGED, ({ newPhase }) => host.onStage(STAGES[newPhase] ?? ''));
  setChannel(channel);
  adoptStyles(document, LAYOUT_CSS);
  const actions = keepActions(channel);
  const loaded = await loadAnnotations({ load: loadPreviewFile, explain: fetchProblem }, config);
  if ('heading' in loaded) {
    const error = fromNotice(loaded);
    host.connect({ load: async () => error, run: async () => ({ error }), listActions: () => [] });
    return;
  }

  const { project, addons } = loaded;
  project.initialGlobals = { ...project.initialGlobals, ...globals };
  parameters = project.parameters;
  startAddons(addons, channel);
  let exports: Exports = {};
  host.connect({
    async load({ path, url }) {
      try {
        exports = await importUrl(url);
        return undefined;
      } catch (error) {
        return explainLoad(path, error);
      }
    },
    async run(entry) {
      actions.clear();
      try {
        return await runStory(prepareEntry(entry, exports, project), { ...loaded, channel }, host);
      } catch (error) {
        return { error: toError(error) };
      }
    },
    listActions: actions.list,
  });
}
