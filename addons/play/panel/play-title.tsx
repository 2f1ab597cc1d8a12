import { useAddonState } from '../../api/manager/hooks.ts';
import { useStyles } from '../../api/manager/use-styles.ts';
import { ADDON_ID } from '../constants.ts';
import type { PlayRun } from '../play-run.ts';
import { STATUS_CSS } from './status-css.ts';
import { StatusIcon } from './status-icon.tsx';

/** The tab, which shows the status while another panel is selected. */
export function PlayTitle() {
  useStyles(STATUS_CSS);
  const [run] = useAddonState<PlayRun | undefined>(ADDON_ID);
  return <>Play {run && <StatusIcon status={run.status} />}</>;
}
