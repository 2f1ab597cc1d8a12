import type { ComponentProps } from 'react';
import { Icon } from '../../../addons/api/manager/icon.tsx';

interface Props extends ComponentProps<'button'> {
  label: string;
  icon: string;
  shortcut?: string;
}

export const IconButton = ({ label, icon, shortcut, ...rest }: Props) => (
  <button
    type="button"
    className="pk-button"
    aria-label={label}
    aria-keyshortcuts={shortcut}
    title={shortcut ? `${label} (${shortcut})` : label}
    {...rest}
  >
    <Icon path={icon} />
  </button>
);
