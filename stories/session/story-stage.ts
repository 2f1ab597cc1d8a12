import type { Channel } from '../../channel/channel.ts';
import type { Project } from '../annotations.ts';
import type { FrameworkRuntime } from '../framework-runtime.ts';
import type { LoadCallLog } from '../play-report/play-reporter.ts';
import { Preview } from '../preview.ts';
import { Judge, type JudgeHost } from '../verdict/judge.ts';

/** A page that is ready for a project's stories. */
export interface StoryStage {
  channel: Channel;
  framework: FrameworkRuntime;
  project: Project;
  loadCallLog?: LoadCallLog;
}

/**
 * A preview that judges each story, in the page's root. The page needs `watchPage`.
 * @param onError Takes each fault of a story. By default it is logged.
 */
export const createJudgedPreview = (
  { channel, framework, project, loadCallLog }: StoryStage,
  host: JudgeHost,
  onError?: (error: unknown) => void,
): Preview =>
  new Preview({
    channel,
    project,
    canvasElement: document.getElementById('storybook-root') as HTMLElement,
    createRenderer: framework.createRenderer,
    createJudge: (subject) => new Judge(host, subject),
    loadCallLog,
    onError,
  });
