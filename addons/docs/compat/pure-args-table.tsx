import { type ReactNode, useLayoutEffect } from 'react';
import type { ArgTypes } from '../../../channel/events.ts';
import { adoptStyles } from '../../api/adopt-styles.ts';
import { THEME_CSS } from '../../api/manager/theme.ts';
import { ArgsTable, type ArgsTableProps } from '../../args-table/args-table.tsx';
import { ARGS_TABLE_CSS } from '../../args-table/args-table-css.ts';

type Props = Omit<ArgsTableProps, 'argTypes'> & { rows?: ArgTypes; compact?: boolean };

/** A table of the rows that it is given. Panels use it too, where no page has brought its styles. */
export function PureArgsTable({ rows = {}, compact, ...props }: Props): ReactNode {
  useLayoutEffect(
    () =>
      document.querySelector('.pkd-page')
        ? undefined
        : adoptStyles(document, THEME_CSS + ARGS_TABLE_CSS),
    [],
  );
  return (
    <div className="pkd-table docblock-argstable sb-unstyled pk-theme">
      <ArgsTable label="Props" {...props} argTypes={rows} expanded={!compact} />
    </div>
  );
}
