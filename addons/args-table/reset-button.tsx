import { Icon } from '../api/manager/icon.tsx';
import { ICONS } from './icons.ts';

interface Props {
  label: string;
  /** An idle button stays mounted, so that a reset does not lose the focus. */
  isIdle?: boolean;
  onClick(): void;
}

export const ResetButton = ({ label, isIdle, onClick }: Props) => (
  <button
    type="button"
    className="pk-button pkt-reset"
    title={label}
    aria-disabled={isIdle}
    onClick={onClick}
  >
    <Icon path={ICONS.reset} />
    <span className="pkt-unseen">{label}</span>
  </button>
);
