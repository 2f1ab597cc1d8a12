import { Icon } from '../../../../addons/api/manager/icon.tsx';
import { MenuButton } from '../../../../addons/api/manager/menu-button.tsx';
import { ICONS } from '../icons.ts';
import { useKeysText } from '../shortcut-button.tsx';
import { ZOOM_LEVELS, type Zoom } from './use-zoom.ts';

const toPercent = (level: number) => `${Math.round(level * 100)}%`;

export function ZoomMenu({ zoom }: { zoom: Zoom }) {
  const resetKeys = useKeysText('zoomReset');
  const isZoomed = zoom.level !== 1;
  return (
    <MenuButton
      label="Zoom"
      icon={<Icon path={ICONS.zoom} />}
      value={isZoomed ? toPercent(zoom.level) : undefined}
      active={isZoomed}
      items={[
        { title: 'Zoom in', note: useKeysText('zoomIn'), onSelect: () => zoom.step(1) },
        { title: 'Zoom out', note: useKeysText('zoomOut'), onSelect: () => zoom.step(-1) },
        ...ZOOM_LEVELS.map((level) => ({
          title: toPercent(level),
          note: level === 1 ? resetKeys : undefined,
          group: 'Size',
          checked: level === zoom.level,
          onSelect: () => zoom.set(level),
        })),
      ]}
    />
  );
}
