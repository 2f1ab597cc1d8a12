import type { A11ySettings } from '../../../addons/a11y/types.ts';
import type { Channel } from '../../../channel/channel.ts';
import type { Project } from '../../stories/annotations.ts';
import type { PreparedStory } from '../../stories/prepare-story.ts';
import { Preview } from '../../stories/preview.ts';
import { createReactRenderer } from '../../stories/react/renderer.tsx';
import { STORY_FINISHED } from '../../stories/storybook-events.ts';
import { toErrorReport } from '../../stories/to-error-report.ts';
import { applyLayout } from '../../workbench/preview/layout.ts';
import { EMPTY_REPORT, type Outcome, type TestHost } from '../protocol.ts';
import { computeSize } from './compute-size.ts';

export const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : Object.assign(new Error(), toErrorReport(thrown));

function wantsA11y({ test, disable, manual }: A11ySettings = {}, isManual?: boolean): boolean {
  return (test === 'error' || test === 'todo') && !(disable || manual || isManual);
}

/** Shows one story from its first args and globals, checks it, and unmounts it. */
export async function runStory(
  story: PreparedStory,
  project: Project,
  channel: Channel,
  host: TestHost,
): Promise<Outcome> {
  const errors: unknown[] = [];
  const preview = new Preview({
    channel,
    project,
    canvasElement: document.getElementById('storybook-root') as HTMLElement,
    createRenderer: createReactRenderer,
    onError: (error) => errors.push(error),
  });
  const { parameters } = story.info;
  try {
    await host.resize(computeSize(story, preview.globals));
    applyLayout(parameters);
    await preview.show(story);
    if (errors.length) return { error: toError(errors[0]) };

    const reports: { type?: string; status?: string }[] =
      channel.last(STORY_FINISHED)?.[0].reporters ?? [];
    const failed = reports.find((report) => report?.status === 'failed' && report.type !== 'a11y');
    if (failed) return { error: new Error(`The story's "${failed.type}" report failed.`) };
    if (reports.some((report) => report?.type === EMPTY_REPORT)) return { isEmpty: true };
    const { a11y } = { ...preview.globals, ...story.storyGlobals };
    if (!wantsA11y(parameters.a11y, a11y?.manual)) return {};
    return await (await import('./check-a11y.ts')).checkA11y(parameters.a11y);
  } finally {
    await preview.close();
  }
}
