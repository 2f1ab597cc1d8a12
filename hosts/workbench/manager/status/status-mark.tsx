import { Icon } from '../../../../addons/api/manager/icon.tsx';
import { getStatusWord, type Mark } from './compute-marks.ts';

const RING = 'M8 3a5 5 0 1 0 0 10A5 5 0 0 0 8 3z';
const DOT = 'M8 6.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3z';

/** Each has a shape of its own, so that colour is never the only sign. */
export const STATUS_ICONS: Record<string, string> = {
  pending: `${RING}M8 5.5V8l1.6 1.2`,
  success: 'm4 8.4 2.7 2.7L12 5.3',
  new: 'M8 4v8M4 8h8',
  modified: 'm3.5 12.5.6-2.6 6.4-6.4 2 2-6.4 6.4z',
  warning: 'M8 3 13.5 12.5h-11zM8 7v2M8 10.8v.1',
  error: `${RING}M6.3 6.3l3.4 3.4m0-3.4L6.3 9.7`,
};

export function StatusMark({ value, isOwn, label, stories }: Mark) {
  const word = getStatusWord(value);
  return (
    <i
      className="wb-mark"
      role="img"
      aria-label={label}
      title={label}
      data-status={word}
      data-count={stories?.length}
      data-own={isOwn ? '' : undefined}
    >
      <Icon path={STATUS_ICONS[word] ?? DOT} />
    </i>
  );
}
