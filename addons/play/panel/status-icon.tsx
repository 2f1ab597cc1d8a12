import { Icon } from '../../api/manager/icon.tsx';

const PATHS = {
  running: 'M8 2.5A5.5 5.5 0 1 1 2.5 8',
  paused: 'M5.5 3.5v9M10.5 3.5v9',
  waiting: 'M8 8h.01',
  passed: 'm3 8.5 3.2 3.2L13 4.5',
  failed: 'm4 4 8 8M12 4l-8 8',
  caught: 'm4 4 8 8M12 4l-8 8',
  unfinished: 'M4 8h8',
};

/** The status of a run, a step or a call, as the panel shows it. */
export type Shown = keyof typeof PATHS;

/** A status as a shape and a colour, and in words for a screen reader. It needs `STATUS_CSS`. */
export const StatusIcon = ({ status }: { status: Shown }) => (
  <span className="pkp-icon" data-status={status} role="img" aria-label={status} title={status}>
    <Icon path={PATHS[status]} />
  </span>
);
