import { type ReactNode, useState } from 'react';
import type { Args, ArgTypes, Globals } from '../../channel/events.ts';
import { ArgRow } from './arg-row.tsx';
import { computeRows, type Row, type RowOptions } from './compute-rows.ts';
import { GroupBody } from './group-body.tsx';
import { groupRows } from './group-rows.ts';
import { holdsCondition } from './holds-condition.ts';
import type { PresetColor } from './inputs/types.ts';
import { ResetButton } from './reset-button.tsx';
import { getOwn } from './values/is-data.ts';
import { StandIns } from './values/stand-ins.ts';

export interface ArgsTableProps extends RowOptions {
  /** A row for each. */
  argTypes: ArgTypes;
  /** The values, before any `mapping`. @default none */
  args?: Args;
  /** A row whose value differs from these has a reset button. @default none */
  initialArgs?: Args;
  /** What an `if: { global }` reads. @default none */
  globals?: Globals;
  /** Takes each edit. @default none, and the table has no controls */
  updateArgs?(update: Args): void;
  /** Resets the named args, or all. @default none, and the table has no reset buttons */
  resetArgs?(names?: string[]): void;
  /** Shows descriptions and defaults. A table without controls always does. @default false */
  expanded?: boolean;
  /** The swatches of each colour control that has none of its own. @default none */
  presetColors?: PresetColor[];
  /** The table's accessible name. @default 'Controls' */
  label?: string;
  /** Shown when there is no row. @default nothing */
  empty?: ReactNode;
}

/** A story's args with their controls. It needs `ARGS_TABLE_CSS`, under the class `pk-theme`. */
export function ArgsTable(props: ArgsTableProps): ReactNode {
  const { argTypes, args = {}, initialArgs = {}, globals = {}, updateArgs, resetArgs } = props;
  const [standIns] = useState(() => new StandIns());
  const [resets, setResets] = useState(0);
  const rows = computeRows(argTypes, props).filter(
    ({ argType }) => !updateArgs || holdsCondition(argType.if, args, globals),
  );
  if (!rows.length) return props.empty;

  const expanded = !updateArgs || !!props.expanded;
  const renderRow = (row: Row, hidden: boolean) => (
    <ArgRow
      key={row.key}
      row={row}
      hidden={hidden}
      expanded={expanded}
      editing={
        updateArgs && {
          value: getOwn(args, row.key),
          initial: getOwn(initialArgs, row.key),
          standIns,
          resets,
          presetColors: props.presetColors,
          onChange: (value) => updateArgs({ [row.key]: value }),
          onReset: resetArgs && (() => resetArgs([row.key])),
        }
      }
    />
  );
  const resetAll = () => {
    setResets(resets + 1);
    resetArgs?.();
  };
  return (
    <div className={`pkt${expanded ? ' pkt-expanded' : ''}`}>
      <table aria-label={props.label ?? 'Controls'}>
        <thead>
          <tr>
            <th scope="col" className="pkt-name">
              Name
            </th>
            {expanded && (
              <>
                <th scope="col" className="pkt-description">
                  Description
                </th>
                <th scope="col" className="pkt-default">
                  Default
                </th>
              </>
            )}
            {updateArgs && (
              <th scope="col" className="pkt-control">
                <div>
                  <span>Control</span>
                  {resetArgs && <ResetButton label="Reset controls" onClick={resetAll} />}
                </div>
              </th>
            )}
          </tr>
        </thead>
        <GroupBody
          group={groupRows(rows)}
          columns={1 + (expanded ? 2 : 0) + (updateArgs ? 1 : 0)}
          renderRow={renderRow}
        />
      </table>
    </div>
  );
}
