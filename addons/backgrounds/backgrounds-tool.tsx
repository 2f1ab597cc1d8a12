import { useGlobals, useParameter } from '../api/manager/hooks.ts';
import { Icon } from '../api/manager/icon.tsx';
import { MenuButton } from '../api/manager/menu-button.tsx';
import { useStyles } from '../api/manager/use-styles.ts';
import { computeBackground } from './compute-background.ts';
import { PARAM_KEY } from './constants.ts';
import type { BackgroundsParameters } from './types.ts';

const DROP =
  'M8 2.2c2.3 2.6 4.2 4.9 4.2 7.3a4.2 4.2 0 0 1-8.4 0c0-2.4 1.9-4.7 4.2-7.3zM6 9.7a2 2 0 0 0 1.7 1.8';
const NO_BACKGROUND = 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11zM4.2 11.8l7.6-7.6';
const GRID = 'M2.5 5.8h11M2.5 10.2h11M5.8 2.5v11M10.2 2.5v11';

const SWATCH_CSS = `
.bg-swatch {
  flex: none; width: 14px; height: 14px; margin: 1px; border-radius: 50%; forced-color-adjust: none;
  box-shadow: 0 0 0 1px color-mix(in srgb, var(--pk-muted) 65%, transparent);
}
`;

const Swatch = ({ value }: { value: string }) => (
  <span className="bg-swatch" style={{ background: value }} />
);

/** The menu of backgrounds, and the switch for the grid. */
export function BackgroundsTool() {
  const [globals, updateGlobals, storyGlobals] = useGlobals();
  const parameters = useParameter<BackgroundsParameters>(PARAM_KEY, {});
  const { options, chosen, hasGrid, resetValue } = computeBackground(parameters, globals);
  useStyles(SWATCH_CSS);
  const isFixed = PARAM_KEY in storyGlobals;
  const given = globals[PARAM_KEY];
  const current = typeof given === 'string' ? { value: given, grid: false } : given;
  const change = (part: object) => updateGlobals({ [PARAM_KEY]: { ...current, ...part } });
  return (
    <>
      {options.length > 0 && (
        <MenuButton
          label="Background"
          icon={chosen ? <Swatch value={chosen.value} /> : <Icon path={DROP} />}
          value={chosen?.name}
          active={!!chosen}
          fixed={isFixed}
          items={[
            {
              title: 'None',
              icon: <Icon path={NO_BACKGROUND} />,
              checked: !chosen,
              onSelect: () => change({ value: resetValue }),
            },
            ...options.map((option) => ({
              title: option.name,
              icon: <Swatch value={option.value} />,
              checked: option === chosen,
              onSelect: () => change({ value: option.key }),
            })),
          ]}
        />
      )}
      {!parameters.grid?.disable && (
        <button
          type="button"
          className="pk-button"
          aria-label="Grid"
          aria-pressed={hasGrid}
          title={isFixed ? 'Grid (set by this story)' : 'Grid'}
          disabled={isFixed}
          onClick={() => change({ grid: !hasGrid })}
        >
          <Icon path={GRID} />
        </button>
      )}
    </>
  );
}
