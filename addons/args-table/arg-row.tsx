import { useId } from 'react';
import type { Row } from './compute-rows.ts';
import { ControlCell, type Editing } from './control-cell.tsx';
import { Description } from './description.tsx';
import { readSummary, Summary } from './summary.tsx';

interface Props {
  row: Row;
  hidden: boolean;
  expanded: boolean;
  /** Without it, the row has no control. */
  editing: Editing | undefined;
}

export function ArgRow({ row, hidden, expanded, editing }: Props) {
  const nameId = useId();
  const { name, isRequired, argType } = row;
  const defaultValue = readSummary(argType.table?.defaultValue ?? argType.defaultValue);
  return (
    <tr className="pkt-row" hidden={hidden}>
      <th scope="row" className="pkt-name">
        <span id={nameId}>{name}</span>
        {isRequired && (
          <span className="pkt-required" title="Required">
            <span aria-hidden="true">*</span>
            <span className="pkt-unseen">, required</span>
          </span>
        )}
      </th>
      {expanded && (
        <>
          <td className="pkt-description">
            <Description argType={argType} />
          </td>
          <td className={`pkt-default${defaultValue ? '' : ' pkt-blank'}`}>
            {defaultValue ? <Summary {...defaultValue} /> : '–'}
          </td>
        </>
      )}
      {editing && <ControlCell row={row} nameId={nameId} {...editing} />}
    </tr>
  );
}
