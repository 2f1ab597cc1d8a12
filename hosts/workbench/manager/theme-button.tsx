import { Icon } from '../../../addons/api/manager/icon.tsx';
import { ICONS } from './icons.ts';
import { getLayoutStore } from './layout.ts';
import { THEMES, type Theme } from './layout-options.ts';
import { useLayout } from './use-layout.ts';

const NAMES = { auto: 'system', light: 'light', dark: 'dark' };

/** Steps to the next theme. */
export function ThemeButton() {
  const { theme } = useLayout();
  const next = THEMES[(THEMES.indexOf(theme) + 1) % THEMES.length] as Theme;
  const label = `Theme: ${NAMES[theme]}. Switch to ${NAMES[next]}`;
  return (
    <button
      type="button"
      className="pk-button"
      aria-label={label}
      title={label}
      onClick={() => getLayoutStore().choose({ theme: next })}
    >
      <Icon path={ICONS[theme]} />
    </button>
  );
}
