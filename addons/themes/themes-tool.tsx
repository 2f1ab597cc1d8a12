import { useAddonState, useGlobals, useParameter } from '../api/manager/hooks.ts';
import { Icon } from '../api/manager/icon.tsx';
import { MenuButton } from '../api/manager/menu-button.tsx';
import { GLOBAL_KEY, PARAM_KEY, TOOL_ID } from './constants.ts';

export interface Registration {
  themes: string[];
  defaultTheme?: string;
}

const PALETTE =
  'M8 2.2a5.8 5.8 0 1 0 0 11.6c1 0 1.4-.7 1.1-1.5-.4-1 .2-2 1.3-2h1.3c1.3 0 2.1-.9 2.1-2.3A5.8 5.8 0 0 0 8 2.2zM5 8.3h.1M6.4 5.4h.1M9.8 5.4h.1';

/** The menu of themes, once a decorator has named two or more. */
export function ThemesTool() {
  const [{ themes, defaultTheme }] = useAddonState<Registration>(TOOL_ID, { themes: [] });
  const [globals, updateGlobals, storyGlobals] = useGlobals();
  const override = useParameter(PARAM_KEY)?.themeOverride;
  if (themes.length < 2) return null;
  const current = String(override || globals[GLOBAL_KEY] || defaultTheme || '');
  return (
    <MenuButton
      label="Theme"
      icon={<Icon path={PALETTE} />}
      value={current}
      fixed={!!override || GLOBAL_KEY in storyGlobals}
      items={themes.map((theme) => ({
        title: theme,
        checked: theme === current,
        onSelect: () => updateGlobals({ [GLOBAL_KEY]: theme }),
      }))}
    />
  );
}
