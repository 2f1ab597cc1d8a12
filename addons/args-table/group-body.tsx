import { type ReactNode, useState } from 'react';
import { Icon } from '../api/manager/icon.tsx';
import type { Row } from './compute-rows.ts';
import type { Group } from './group-rows.ts';
import { ICONS } from './icons.ts';

interface Props {
  group: Group;
  /** Without one, the group has no heading. */
  name?: string;
  columns: number;
  /** Whether a group around this one is closed. */
  hidden?: boolean;
  renderRow(row: Row, hidden: boolean): ReactNode;
}

/** A group's rows, then its inner groups. Closed rows stay mounted, to keep unfinished input. */
export function GroupBody({ group, name, columns, hidden = false, renderRow }: Props) {
  const [isOpen, setOpen] = useState(true);
  return (
    <>
      <tbody hidden={hidden}>
        {name !== undefined && (
          <tr className={`pkt-group pkt-${group.kind}`}>
            <th scope="rowgroup" colSpan={columns}>
              <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
                <Icon path={ICONS.chevron} />
                {name}
              </button>
            </th>
          </tr>
        )}
        {group.rows.map((row) => renderRow(row, !isOpen))}
      </tbody>
      {[...group.subcategories, ...group.categories].map(([innerName, inner]) => (
        <GroupBody
          key={`${inner.kind} ${innerName}`}
          group={inner}
          name={innerName}
          columns={columns}
          hidden={hidden || !isOpen}
          renderRow={renderRow}
        />
      ))}
    </>
  );
}
