import { Icon } from '../api/manager/icon.tsx';
import { ICONS } from './icons.ts';

interface Props {
  label: string;
  /** An idle button shows only beside unfinished input, or while it keeps the focus after a reset. */
  isIdle?: boolean;
  onClick(): void;
}

export const ResetButton = ({ label, isIdle, onClick }: Props) => (
  <button
    type="button"
    className={`pk-button pkt-reset${isIdle ? ' pkt-idle' : ''}`}
    title={label}
    onClick={onClick}
  >
    <Icon path={ICONS.reset} />
    <span className="pkt-unseen">{label}</span>
  </button>
);
