import { type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import { ArgsTable, type ArgsTableProps } from '../../args-table/args-table.tsx';
import { computeRows } from '../../args-table/compute-rows.ts';
import { useDocs } from '../docs-context.ts';
import { getComponentName } from '../source/get-component-name.ts';
import type { PageMeta } from '../types.ts';

export interface TableOptions {
  /** The only props to list, by name or by a pattern. @default all */
  include?: readonly string[] | RegExp | string;
  /** The props to leave out. @default none */
  exclude?: readonly string[] | RegExp | string;
  /** The order of the rows. @default 'none' */
  sort?: 'none' | 'alpha' | 'requiredFirst';
}

interface Props extends ArgsTableProps {
  owner: Pick<PageMeta, 'component' | 'subcomponents' | 'parameters'>;
}

/** The options of a table: its props, and else those in `parameters.docs`. */
export const pickTableOptions = (props: TableOptions, given: TableOptions = {}): TableOptions => ({
  include: props.include ?? given.include,
  exclude: props.exclude ?? given.exclude,
  sort: props.sort ?? given.sort,
});

const EMPTY = <p className="pkd-empty">No props were found for this component.</p>;

/** A component's table of props, with a tab for each of its subcomponents. */
export function PropsTables({ owner, ...table }: Props): ReactNode {
  const { host } = useDocs();
  const [chosen, setChosen] = useState(0);
  const id = useId();
  const subcomponents = Object.entries(owner.subcomponents ?? {});
  const names = [
    getComponentName(owner.component) ?? 'Story',
    ...subcomponents.map(([name]) => name),
  ];
  const label = `Props of ${names[chosen]}`;
  const main = <ArgsTable {...table} expanded label={label} empty={EMPTY} />;
  if (!subcomponents.length) {
    // A story with nothing to control needs no box that says so.
    if (table.updateArgs && !computeRows(table.argTypes, table).length) return null;
    return <div className="pkd-table docblock-argstable sb-unstyled pk-theme">{main}</div>;
  }

  const onKeyDown = (event: KeyboardEvent) => {
    const next = { ArrowRight: chosen + 1, ArrowLeft: chosen - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined || event.altKey) return;
    event.preventDefault();
    const index = (next + names.length) % names.length;
    setChosen(index);
    (event.currentTarget.children[index] as HTMLElement).focus();
  };
  const subcomponent = subcomponents[chosen - 1]?.[1];
  return (
    <div className="pkd-table docblock-argstable sb-unstyled pk-theme">
      <div className="pkd-tabs" role="tablist" aria-label="Components" onKeyDown={onKeyDown}>
        {names.map((name, index) => (
          <button
            key={index}
            id={`${id}-${index}`}
            type="button"
            role="tab"
            aria-selected={index === chosen}
            aria-controls={id}
            tabIndex={index === chosen ? 0 : -1}
            onClick={() => setChosen(index)}
          >
            {name}
          </button>
        ))}
      </div>
      <div key={chosen} id={id} role="tabpanel" aria-labelledby={`${id}-${chosen}`}>
        {chosen ? (
          <ArgsTable
            {...pickTableOptions(table)}
            argTypes={host.extractArgTypes(subcomponent, owner.parameters)}
            label={label}
            empty={EMPTY}
          />
        ) : (
          main
        )}
      </div>
    </div>
  );
}
