/** Whether an animation is running, and will stop by itself. */
export const willEnd = ({ playState, timeline, effect }: Animation): boolean =>
  playState === 'running' &&
  timeline instanceof DocumentTimeline &&
  effect?.getTiming().iterations !== Number.POSITIVE_INFINITY;
