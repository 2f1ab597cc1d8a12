/** @jsxRuntime classic */
// Storybook 9 and 10 lend `previewkit/manager-api` their `react`, but not `react/jsx-runtime`.
import * as React from 'react';
import { Icon } from './icon.tsx';
import { Menu } from './menu.tsx';
import { MENU_CSS } from './menu-css.ts';
import type { MenuButtonProps } from './menu-types.ts';
import { useStyles } from './use-styles.ts';

const CHEVRON = 'm5.5 7 2.5 2.5L10.5 7';
const LOCK = 'M5 7.5h6V12H5zM6.2 7.5V6a1.8 1.8 0 0 1 3.6 0v1.5';

/**
 * A tool's button that opens a menu of choices, with the keys of the ARIA menu button pattern.
 * @example
 * <MenuButton
 *   label="Locale"
 *   value={locale}
 *   items={['en', 'fr'].map((title) => ({
 *     title,
 *     checked: title === locale,
 *     onSelect: () => updateGlobals({ locale: title }),
 *   }))}
 * />
 */
export function MenuButton(props: MenuButtonProps): React.JSX.Element {
  const { label, items, icon, value, description, active, fixed } = props;
  const [openedBy, setOpenedBy] = React.useState<HTMLElement>();
  const close = React.useCallback(() => setOpenedBy(undefined), []);
  const id = React.useId();
  useStyles(MENU_CSS);
  const name = `${label}${value ? `: ${value}` : ''}${fixed ? ' (set by this story)' : ''}`;
  return (
    <React.Fragment>
      <button
        type="button"
        className="pk-button pk-menu-button"
        aria-label={name}
        aria-haspopup="menu"
        aria-expanded={!!openedBy}
        aria-controls={openedBy && id}
        title={(!fixed && description) || name}
        data-active={active ? '' : undefined}
        // The menu would close as it lost the focus, and the click would open it again.
        onMouseDown={(event) => openedBy && event.preventDefault()}
        onClick={({ currentTarget }) => {
          currentTarget.focus();
          setOpenedBy(openedBy ? undefined : currentTarget);
        }}
        onKeyDown={(event) => {
          if (event.altKey || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) return;
          event.preventDefault();
          setOpenedBy(event.currentTarget);
        }}
      >
        {icon ?? <span className="pk-menu-name">{label}</span>}{' '}
        {value && <span className="pk-menu-value">{value}</span>}
        {fixed ? <Icon path={LOCK} /> : !icon && <Icon path={CHEVRON} />}
      </button>
      {openedBy && <Menu {...{ id, label, items, fixed }} button={openedBy} onClose={close} />}
    </React.Fragment>
  );
}
