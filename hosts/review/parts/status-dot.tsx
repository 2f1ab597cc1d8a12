import type { StoryStatus } from '../../../stories/protocol/diff-report.ts';

/** It only adds to a word beside it. */
export const StatusDot = ({ status }: { status: StoryStatus }) => (
  <span className="rv-dot" data-status={status} />
);
