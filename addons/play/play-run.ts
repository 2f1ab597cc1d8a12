import type { PlayFailure, PlayProgress } from '../api/play-events.ts';

export type Status = 'running' | 'passed' | 'failed';

export interface Step {
  id: number;
  parent: number | undefined;
  label: string;
  /** `unfinished` is for a step that was still running when `play` ended. */
  status: Status | 'unfinished';
}

/** One run of a story's `play`. */
export interface PlayRun {
  storyId: string;
  status: Status;
  /** In the order in which they started. */
  steps: Step[];
  failure?: PlayFailure;
  /** The id of the innermost step that threw, unless `play` has gone on since. */
  failedStep?: number;
  milliseconds?: number;
}

/** Where the error of a step comes from: a step inside it that has just failed, or else itself. */
function findOrigin({ steps, failedStep }: PlayRun, id: number): number | undefined {
  const getParent = (child: number) => steps.find((step) => step.id === child)?.parent;
  for (let each = failedStep; each !== undefined; each = getParent(each))
    if (each === id) return failedStep;
  return id;
}

/** The run after one more piece of news. */
export function computeRun(run: PlayRun | undefined, news: PlayProgress): PlayRun | undefined {
  const { storyId } = news;
  if (news.type === 'planned') return { storyId, status: 'running', steps: [] };
  if (run?.storyId !== storyId) return run;
  const changeSteps = (isMeant: (step: Step) => boolean, status: Step['status']) =>
    run.steps.map((step) => (isMeant(step) ? { ...step, status } : step));
  switch (news.type) {
    case 'started':
      return { storyId, status: 'running', steps: run.steps };
    case 'step-started': {
      const { id, parent, label } = news;
      const steps: Step[] = [...run.steps, { id, parent, label, status: 'running' }];
      return { ...run, steps, failedStep: undefined };
    }
    case 'step-ended':
      return {
        ...run,
        steps: changeSteps(({ id }) => id === news.id, news.failed ? 'failed' : 'passed'),
        failedStep: news.failed ? findOrigin(run, news.id) : undefined,
      };
    case 'ended':
      return {
        storyId,
        status: news.failure ? 'failed' : 'passed',
        steps: changeSteps(({ status }) => status === 'running', 'unfinished'),
        failure: news.failure,
        failedStep: run.failedStep,
        milliseconds: news.milliseconds,
      };
  }
}
