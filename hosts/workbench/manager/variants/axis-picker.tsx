import { MenuButton } from '../../../../addons/api/manager/menu-button.tsx';
import type { MenuItem } from '../../../../addons/api/manager/menu-types.ts';
import { FEW_VALUES, listUsualValues, type Side } from './compute-grid.ts';
import type { Axis, AxisValue } from './list-axes.ts';
import type { Choice } from './selection.ts';

interface Props {
  label: string;
  axes: Axis[];
  side: Side | undefined;
  /** Whether it may be left with nothing to vary. */
  isOptional: boolean;
  onChoose(choice: Choice | undefined): void;
}

function Values({ axis, side, onChoose }: { axis: Axis; side: Side } & Pick<Props, 'onChoose'>) {
  const isOn = ({ key }: AxisValue) => side.values.some((each) => each.key === key);
  const toggle = (value: AxisValue) => {
    const next = axis.values.filter((each) => isOn(each) !== (each === value));
    if (next.length) onChoose({ id: axis.id, keys: next.map(({ key }) => key) });
  };
  const usual = listUsualValues(axis);
  const isListed = (value: AxisValue) => usual.includes(value) || isOn(value);
  const others = axis.values.filter((value) => !isListed(value));
  return (
    <>
      {axis.values.filter(isListed).map((value) => (
        <button
          key={value.key}
          type="button"
          className="pk-button wb-variant-value"
          aria-pressed={isOn(value)}
          aria-disabled={(isOn(value) && side.values.length === 1) || undefined}
          onClick={() => toggle(value)}
        >
          <span>{value.title || '""'}</span>
        </button>
      ))}
      {axis.values.length > FEW_VALUES && others.length > 0 && (
        <MenuButton
          label="More"
          items={others.map((value) => ({ title: value.title, onSelect: () => toggle(value) }))}
        />
      )}
    </>
  );
}

/** The menu of what can vary, and a switch for each of its values. */
export function AxisPicker({ label, axes, side, isOptional, onChoose }: Props) {
  const nothing = { title: 'Nothing', checked: !side, onSelect: () => onChoose(undefined) };
  const items = axes.map(
    ({ id, title, values, isFixed }): MenuItem => ({
      title,
      note: isFixed ? 'set by this story' : `${values.length} values`,
      group: id.startsWith('args.') ? 'Args' : 'Globals',
      checked: id === side?.id,
      onSelect: () => id === side?.id || onChoose({ id }),
    }),
  );
  return (
    <fieldset className="wb-variant-axis" aria-label={side ? `${label} ${side.title}` : label}>
      <MenuButton
        label={label}
        value={side?.title}
        items={isOptional ? [nothing, ...items] : items}
      />
      {side?.axis && <Values axis={side.axis} side={side} onChoose={onChoose} />}
    </fieldset>
  );
}
