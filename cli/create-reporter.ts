import { Reporter } from '../server/terminal/reporter.ts';
import { setUpLog } from '../server/terminal/set-up-log.ts';
import type { SiteOptions } from './options.ts';

/** Sets the terminal up for `dev` or `build`. */
export function createReporter(options: SiteOptions): Reporter {
  setUpLog(options);
  const reporter = new Reporter(options.quiet);
  if (options.previewUrl)
    reporter.notices(['--preview-url is not supported, so the workbench shows its own preview.']);
  return reporter;
}
