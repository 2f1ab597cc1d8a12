import { useLayoutEffect } from 'react';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import { ICONS } from './icons.ts';
import { getLayoutStore } from './layout.ts';
import { THEMES, type Theme } from './layout-options.ts';
import { useLayout } from './use-layout.ts';

const NAMES = { auto: 'system', light: 'light', dark: 'dark' };

/** Applies the theme, and steps to the next one. */
export function ThemeButton() {
  const { theme } = useLayout();
  const next = THEMES[(THEMES.indexOf(theme) + 1) % THEMES.length] as Theme;
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = theme === 'auto' ? 'light dark' : theme;
  }, [theme]);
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
