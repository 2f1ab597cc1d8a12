import { useGlobals } from '../api/manager/hooks.ts';
import { Icon } from '../api/manager/icon.tsx';
import { MenuButton } from '../api/manager/menu-button.tsx';
import { add, types } from '../api/manager/registry.ts';
import { findSimulation, GLOBAL_KEY, SIMULATIONS } from './simulations.ts';

const EYE =
  'M1.8 8C3.2 5.3 5.3 3.8 8 3.8s4.8 1.5 6.2 4.2c-1.4 2.7-3.5 4.2-6.2 4.2S3.2 10.7 1.8 8zM8 6.2a1.8 1.8 0 1 0 0 3.6 1.8 1.8 0 0 0 0-3.6z';

function VisionTool() {
  const [globals, updateGlobals, storyGlobals] = useGlobals();
  const chosen = findSimulation(globals[GLOBAL_KEY]);
  const choose = (key?: string) => () => updateGlobals({ [GLOBAL_KEY]: key });
  return (
    <MenuButton
      label="Vision"
      icon={<Icon path={EYE} />}
      value={chosen?.title}
      active={!!chosen}
      fixed={GLOBAL_KEY in storyGlobals}
      items={[
        { title: 'No simulation', checked: !chosen, onSelect: choose() },
        ...Object.entries(SIMULATIONS).map(([key, each]) => ({
          title: each.title,
          note: each.note,
          checked: each === chosen,
          onSelect: choose(key),
        })),
      ]}
    />
  );
}

export default function setUpVision(): void {
  add('previewkit/vision/tool', {
    type: types.TOOL,
    title: 'Vision',
    match: ({ viewMode }) => viewMode === 'story',
    render: VisionTool,
  });
}
