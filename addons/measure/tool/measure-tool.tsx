import { useRef } from 'react';
import { useGlobals, useManagerApi, useParameter, useShortcut } from '../../api/manager/hooks.ts';
import { Icon } from '../../api/manager/icon.tsx';
import { capitalise } from '../../api/text.ts';
import { PARAM_KEY, UNIT_KEY } from '../constants.ts';
import { computeSettings, UNITS } from '../settings.ts';
import { toggle } from '../toggle.ts';
import { useFocusRelease } from './use-focus-release.ts';
import { useForwardedKeys } from './use-forwarded-keys.ts';

const RULER = 'M1.5 11 11 1.5 14.5 5 5 14.5ZM4 8.5l1.5 1.5M6.3 6.2l1.5 1.5M8.6 3.9l1.5 1.5';

/** The ruler button, and while it is pressed the choice of unit. */
export function MeasureTool() {
  const api = useManagerApi();
  const [globals, updateGlobals, storyGlobals] = useGlobals();
  const parameters = { measure: useParameter('measure') };
  const keys = useShortcut('measure')?.map(capitalise);
  const button = useRef<HTMLButtonElement>(null);
  const isOn = !!globals[PARAM_KEY];
  const isFixed = PARAM_KEY in storyGlobals;
  useForwardedKeys(isOn, button);
  const { release, handlers } = useFocusRelease(button);

  const note = isFixed ? 'set by this story' : keys?.join('+');
  // Going back to the story's own unit lets the next story have its own too.
  const setUnit = (unit: string) =>
    updateGlobals({ [UNIT_KEY]: unit === computeSettings(parameters).unit ? null : unit });

  return (
    <>
      <button
        ref={button}
        type="button"
        className="pk-button"
        aria-label="Measure"
        aria-pressed={isOn}
        aria-keyshortcuts={keys?.join('+').replace('Ctrl', 'Control')}
        title={note ? `Measure (${note})` : 'Measure'}
        disabled={isFixed}
        onClick={() => toggle(api)}
      >
        <Icon path={RULER} />
      </button>
      {isOn && (
        <select
          className="pk-input"
          aria-label="Measure unit"
          value={computeSettings(parameters, globals).unit}
          disabled={UNIT_KEY in storyGlobals}
          onChange={(event) => {
            setUnit(event.target.value);
            release();
          }}
          {...handlers}
        >
          {UNITS.map((unit) => (
            <option key={unit}>{unit}</option>
          ))}
        </select>
      )}
    </>
  );
}
