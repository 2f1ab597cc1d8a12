import { countStories, formatCount } from '../../../addons/api/text.ts';
import { toOneLine } from '../../../stories/protocol/describe-cause.ts';
import type { CompareProgress } from '../types.ts';
import { toLogText } from './to-log-text.ts';

const LOG_INTERVAL_MS = 10_000;
const ERASE_LINE = '\x1b[K';

interface Terminal {
  columns?: number;
  write(text: string): unknown;
}

/** Shows how far a comparison is: in one line of a terminal, or now and then in a log. */
export class Progress implements CompareProgress {
  private readonly log: (line: string) => void;
  private readonly terminal?: Terminal;
  private loggedAt = Number.NEGATIVE_INFINITY;

  constructor(log: (line: string) => void, terminal?: Terminal) {
    this.log = log;
    this.terminal = terminal;
  }

  readonly onStep = (line: string): void => {
    this.clear();
    this.log(toLogText(toOneLine(line)));
  };

  readonly onStories = (done: number, total: number): void => {
    // A log keeps its first line, where "Compared 0" would read as the result.
    const stories = countStories(total);
    const line = done ? `Compared ${formatCount(done)} of ${stories}` : `Comparing ${stories}`;
    if (this.terminal) {
      // A line that wraps could not be written over.
      const width = (this.terminal.columns || 80) - 1;
      this.terminal.write(`${ERASE_LINE}${line.slice(0, width)}\r`);
    } else if (performance.now() - this.loggedAt >= LOG_INTERVAL_MS) {
      this.loggedAt = performance.now();
      this.log(line);
    }
  };

  clear(): void {
    this.terminal?.write(ERASE_LINE);
  }
}
