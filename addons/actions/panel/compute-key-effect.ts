import { canOpen, type Line } from './lines.ts';

/** A line to move to, or `activate` to open, close or load the current one. */
export type KeyEffect = number | 'activate';

/** What a key does in the tree, after the WAI-ARIA tree pattern. */
export function computeKeyEffect(
  key: string,
  lines: Line[],
  index: number,
  { page, columns }: { page: number; columns: number },
): KeyEffect | undefined {
  const line = lines[index];
  if (!line) return undefined;
  const move = (by: number) => Math.min(Math.max(index + by, 0), lines.length - 1);
  switch (key) {
    case 'ArrowDown':
      return move(1);
    case 'ArrowUp':
      return move(-1);
    case 'PageDown':
      return move(page);
    case 'PageUp':
      return move(-page);
    case 'Home':
      return 0;
    case 'End':
      return lines.length - 1;
    case 'ArrowRight':
      if (line.isOpen) return move(1);
      return canOpen(line, columns) ? 'activate' : index;
    case 'ArrowLeft': {
      if (line.isOpen) return 'activate';
      const parent = lines.findLastIndex((each, at) => at < index && each.level < line.level);
      return parent < 0 ? index : parent;
    }
    case 'Enter':
    case ' ':
      return 'activate';
    default:
      return undefined;
  }
}
