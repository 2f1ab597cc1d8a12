import type { CSSProperties } from 'react';
import { Icon } from '../../api/manager/icon.tsx';
import { formatTime } from '../format/words.ts';
import { ICONS } from './icons.ts';
import { LineContent } from './line-content.tsx';
import { getLineValue, type Line } from './lines.ts';
import { LINE_HEIGHT } from './use-line-scroll.ts';
import type { PlaceButtonType } from './use-place-button.ts';
import type { ValueCommands } from './value-commands.ts';

interface TreeLineProps {
  id: string;
  line: Line;
  index: number;
  position: number;
  siblings: number;
  isActive: boolean;
  opens: boolean;
  commands: ValueCommands;
  PlaceButton: PlaceButtonType | undefined;
}

/** One item of the tree. The tree itself has the focus, and takes its clicks and keys. */
export function TreeLine({
  id,
  line,
  index,
  position,
  siblings,
  isActive,
  opens,
  commands,
  PlaceButton,
}: TreeLineProps) {
  const isCall = line.type === 'call';
  const tools = [
    { label: 'Copy value', icon: ICONS.copy, run: commands.copy },
    { label: 'Send to console', icon: ICONS.console, run: commands.print },
  ];
  return (
    // biome-ignore lint/a11y/useFocusableInteractive: the tree points here with aria-activedescendant.
    <div
      id={id}
      role="treeitem"
      className={`pka-line pka-line-${line.type}`}
      style={{ top: index * LINE_HEIGHT, '--pka-level': line.level - 1 } as CSSProperties}
      data-index={index}
      data-message={line.row.isMessage ? line.row.name : undefined}
      aria-level={line.level}
      aria-posinset={position}
      aria-setsize={siblings}
      aria-expanded={opens ? !!line.isOpen : undefined}
      aria-selected={isActive}
    >
      <span className="pka-twisty">{opens && <Icon path={ICONS.chevron} />}</span>
      <span className="pka-content">
        <LineContent line={line} />
      </span>
      {getLineValue(line) !== undefined && (
        <span className="pka-tools">
          {tools.map(({ label, icon, run }) => (
            <button
              key={label}
              type="button"
              className="pk-button"
              aria-label={label}
              title={label}
              tabIndex={isActive ? 0 : -1}
              onClick={() => run(line)}
            >
              <Icon path={icon} />
            </button>
          ))}
        </span>
      )}{' '}
      {isCall && PlaceButton && <PlaceButton row={line.row} isActive={isActive} />}
      {isCall && (
        <time className="pka-time" dateTime={new Date(line.row.time).toISOString()}>
          {formatTime(line.row.time)}
        </time>
      )}
    </div>
  );
}
