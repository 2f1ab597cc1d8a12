import { useLayoutEffect } from 'react';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import { ICONS } from './icons.ts';
import { getManagerConfig } from './manager-config.ts';
import { isTheme, THEMES, type Theme } from './settings.ts';

const NAMES = { auto: 'system', light: 'light', dark: 'dark' };

/** Applies the theme, and steps to the next one. */
export function ThemeButton({
  chosen,
  onChange,
}: {
  chosen: Theme | null;
  onChange(theme: Theme): void;
}) {
  const base = getManagerConfig().theme?.base;
  const theme = chosen ?? (isTheme(base) ? base : 'auto');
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
      onClick={() => onChange(next)}
    >
      <Icon path={ICONS[theme]} />
    </button>
  );
}
