import { useGlobals } from '../../api/manager/hooks.ts';
import { useSaveTarget } from '../../api/manager/save/use-save-target.ts';
import { useStyles } from '../../api/manager/use-styles.ts';
import { ArgsTable } from '../../args-table/args-table.tsx';
import { PARAM_KEY } from '../protocol.ts';
import { PANEL_CSS } from './panel-css.ts';
import { SaveBar } from './save-bar.tsx';
import { useEditedStory } from './use-edited-story.ts';

const EMPTY = (
  <div className="pk-empty">
    <strong>This story has no controls</strong>
    <p>
      Give it <code>args</code> or <code>argTypes</code>, or name its <code>component</code>.
    </p>
  </div>
);

const NO_STORY = (
  <div className="pk-empty pkc-waiting">
    <p>A story’s controls show here once it has loaded.</p>
  </div>
);

export default function ControlsPanel() {
  useStyles(PANEL_CSS);
  const [story, change] = useEditedStory();
  const [globals] = useGlobals();
  const target = useSaveTarget();
  if (!story) return NO_STORY;
  const { include, exclude, sort, expanded, presetColors, disableSaveFromUI } =
    story.parameters[PARAM_KEY] ?? {};
  // Without a control, a row would have nothing but its name.
  const isReference = !Object.values(story.argTypes ?? {}).some((row) => row?.control);
  return (
    <div className="pkc">
      <ArgsTable
        key={story.id}
        argTypes={story.argTypes}
        args={story.args}
        initialArgs={story.initialArgs}
        globals={globals}
        updateArgs={(update) => change({ update })}
        resetArgs={(reset) => change({ reset })}
        empty={EMPTY}
        expanded={expanded || isReference}
        {...{ include, exclude, sort, presetColors }}
      />
      {target?.csfId === story.id && !disableSaveFromUI && (
        <SaveBar key={`save ${story.id}`} story={story} target={target} />
      )}
    </div>
  );
}
