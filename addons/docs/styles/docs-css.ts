import { THEME_CSS } from '../../api/manager/theme.ts';
import { ARGS_TABLE_CSS } from '../../args-table/args-table-css.ts';
import { BLOCKS_CSS } from './blocks-css.ts';
import { PAGE_CSS } from './page-css.ts';
import { PRINT_CSS } from './print-css.ts';
import { PROSE_CSS } from './prose-css.ts';

export const DOCS_CSS = [
  THEME_CSS,
  ARGS_TABLE_CSS,
  PAGE_CSS,
  PROSE_CSS,
  BLOCKS_CSS,
  `@media print { ${PRINT_CSS} }`,
].join('');
