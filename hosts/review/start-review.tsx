import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { adoptStyles } from '../../addons/api/adopt-styles.ts';
import { SHELL_CSS } from '../shell/shell-css.ts';
import { WORKBENCH_CSS } from '../workbench/manager/workbench-css.ts';
import { PAGES_CSS } from './pages/pages-css.ts';
import { PARTS_CSS } from './parts/parts-css.ts';
import { Review } from './review.tsx';
import type { ReviewData } from './review-files.ts';
import { SIDEBAR_CSS } from './sidebar/sidebar-css.ts';
import { STAGE_CSS } from './stage/stage-css.ts';

export { addLayout } from './model/load-layout.ts';

/** The script of the report calls this. */
export function start(data: ReviewData): void {
  const styles = [SHELL_CSS, WORKBENCH_CSS, PARTS_CSS, SIDEBAR_CSS, PAGES_CSS, STAGE_CSS];
  adoptStyles(document, styles.join(''));
  const root = createRoot(document.getElementById('root') as HTMLElement);
  // At once, so that no key is lost once the page has loaded.
  flushSync(() => root.render(<Review data={data} />));
}
