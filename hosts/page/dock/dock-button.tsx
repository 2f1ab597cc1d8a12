import type { RefObject } from 'react';
import { Icon } from '../../../addons/api/manager/icon.tsx';

export const ICONS = {
  up: 'm4 9.5 4-4 4 4',
  down: 'm4 6.5 4 4 4-4',
  left: 'm9.5 4-4 4 4 4',
  right: 'm6.5 4 4 4-4 4',
  atBottom: 'M2 3h12v10H2ZM2 9.5h12',
  atRight: 'M2 3h12v10H2ZM10 3v10',
  popOut: 'M6.5 3.5h-4v10h10v-4M9.5 2.5h4v4M13.5 2.5 8 8',
  popIn: 'M6.5 3.5h-4v10h10v-4M12 8H8V4M13.5 2.5 8 8',
  dismiss: 'm4.5 4.5 7 7m0-7-7 7',
};

interface Props {
  label: string;
  icon: string;
  expanded?: boolean;
  buttonRef?: RefObject<HTMLButtonElement | null>;
  onClick(): void;
}

export const DockButton = ({ label, icon, expanded, buttonRef, onClick }: Props) => (
  <button
    ref={buttonRef}
    type="button"
    className="pk-button"
    aria-label={label}
    title={label}
    aria-expanded={expanded}
    onClick={onClick}
  >
    <Icon path={icon} />
  </button>
);
