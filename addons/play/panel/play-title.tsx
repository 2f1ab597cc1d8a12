import { useAddonState } from '../../api/manager/hooks.ts';
import { useStyles } from '../../api/manager/use-styles.ts';
import { ADDON_ID, CALLS_ID } from '../constants.ts';
import type { PlayRun } from '../play-run.ts';
import type { Calls } from '../protocol.ts';
import { STATUS_CSS } from './status-css.ts';
import { StatusIcon } from './status-icon.tsx';

/** The tab, which shows the status while another panel is selected. */
export function PlayTitle() {
  useStyles(STATUS_CSS);
  const [run] = useAddonState<PlayRun | undefined>(ADDON_ID);
  const [calls] = useAddonState<Calls | undefined>(CALLS_ID);
  return <>Play {run && <StatusIcon status={calls?.pause ? 'paused' : run.status} />}</>;
}
