import { useGlobals, useManagerApi, useShortcut } from '../api/manager/hooks.ts';
import { Icon } from '../api/manager/icon.tsx';
import { capitalise } from '../api/text.ts';
import { PARAM_KEY } from './constants.ts';
import { isOn, toggle } from './toggle.ts';

const BOXES =
  'M2.5 4.5v-2h2M7 2.5h2M11.5 2.5h2v2M13.5 7v2M13.5 11.5v2h-2M9 13.5H7M4.5 13.5h-2v-2M2.5 9V7M6 6h4v4H6z';

export function OutlineTool() {
  const api = useManagerApi();
  const [globals, , storyGlobals] = useGlobals();
  const keys = useShortcut('outline')?.map(capitalise).join('+');
  const isFixed = PARAM_KEY in storyGlobals;
  const note = isFixed ? 'set by this story' : keys;
  return (
    <button
      type="button"
      className="pk-button"
      aria-label="Outlines"
      aria-pressed={isOn(globals)}
      aria-keyshortcuts={keys?.replace('Ctrl', 'Control')}
      title={note ? `Outlines (${note})` : 'Outlines'}
      disabled={isFixed}
      onClick={() => toggle(api)}
    >
      <Icon path={BOXES} />
    </button>
  );
}
