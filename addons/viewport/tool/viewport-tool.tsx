import { useGlobals, useParameter } from '../../api/manager/hooks.ts';
import { Icon } from '../../api/manager/icon.tsx';
import { MenuButton } from '../../api/manager/menu-button.tsx';
import type { MenuItem } from '../../api/manager/menu-types.ts';
import { computeViewport } from '../compute-viewport.ts';
import { PARAM_KEY } from '../constants.ts';
import { type Size, writeCustomSize } from '../custom-size.ts';
import type { Viewport, ViewportStyles } from '../types.ts';
import { INITIAL_VIEWPORTS, MINIMAL_VIEWPORTS } from '../viewports.ts';
import { ICONS, TYPE_ICONS } from './icons.ts';
import { SizedFrame } from './sized-frame.tsx';
import { FRAME, MARGIN } from './viewport-css.ts';

/** A side that follows the stage, such as `calc(100% - 20px)`, is too long to show. */
const describeSize = ({ width, height }: ViewportStyles) =>
  [width, height]
    .map((side) => (side.includes('(') ? 'auto' : side.replace(/px$/, '')))
    .join(' × ');

/** The menu of viewports, and while one is in force its size. */
export function ViewportTool() {
  const [globals, updateGlobals, storyGlobals] = useGlobals();
  const { options, value, viewport, isCustom, isRotated, isFixed, resetValue } = computeViewport(
    useParameter(PARAM_KEY, {}),
    globals,
    storyGlobals,
  );
  const frame = document.querySelector<HTMLElement>(FRAME);
  const choose = (key: string | undefined, rotated = false) =>
    updateGlobals({ [PARAM_KEY]: { value: key, isRotated: rotated } });
  const resize = (size: Size) => choose(writeCustomSize(size));
  const startResizing = () => {
    const margins = viewport ? 0 : 2 * MARGIN;
    if (frame) resize({ width: frame.offsetWidth - margins, height: frame.offsetHeight - margins });
  };
  const toItems = (viewports: Iterable<[string, Viewport]>, group: string): MenuItem[] =>
    [...viewports].map(([key, { name, styles, type = 'other' }]) => ({
      title: name,
      note: describeSize(styles),
      icon: <Icon path={TYPE_ICONS[type] ?? TYPE_ICONS.other} />,
      group,
      checked: key === value,
      onSelect: () => choose(key, isRotated),
    }));

  const items: MenuItem[] = [
    {
      title: 'Responsive',
      icon: <Icon path={ICONS.responsive} />,
      checked: !viewport,
      onSelect: () => choose(resetValue),
    },
    {
      title: 'Custom size',
      icon: <Icon path={ICONS.custom} />,
      checked: isCustom,
      onSelect: startResizing,
    },
    ...toItems(options ?? Object.entries(MINIMAL_VIEWPORTS), ''),
    ...toItems(options ? [] : Object.entries(INITIAL_VIEWPORTS), 'Devices'),
  ];
  return (
    <>
      <MenuButton
        label="Viewport"
        icon={<Icon path={ICONS.tool} />}
        value={viewport?.name}
        active={!!viewport}
        fixed={isFixed}
        items={items}
      />
      {viewport && frame && (
        <SizedFrame
          {...{ frame, isRotated, isFixed }}
          styles={viewport.styles}
          onResize={resize}
          onRotate={() => choose(value, !isRotated)}
        />
      )}
    </>
  );
}
