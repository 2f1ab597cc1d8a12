import { count, countStories } from '../../addons/api/text.ts';
import { formatProblem } from '../../stories/protocol/format-problem.ts';
import { INIT_ADVICE } from '../../stories/protocol/init-advice.ts';
import type { IndexResult } from '../indexer/indexer.ts';

// Not the process's uptime, because a script may do other work before it runs the command.
const STARTED_AT = performance.now();

/** The time since the command started. */
export const elapsed = (): string => `${((performance.now() - STARTED_AT) / 1000).toFixed(1)} s`;

/** Writes to the terminal, and never repeats a notice, or a problem while it lasts. */
export class Reporter {
  private readonly noticed = new Set<string>();
  private problems = new Set<string>();
  private readonly isQuiet: boolean;

  constructor(isQuiet = false) {
    this.isQuiet = isQuiet;
  }

  progress(line: string): void {
    if (!this.isQuiet) console.log(line);
  }

  notices(messages: Iterable<string>): void {
    for (const message of messages) {
      if (!this.noticed.has(message)) console.warn(`previewkit: ${message}`);
      this.noticed.add(message);
    }
  }

  index({ status, notices, files }: IndexResult): void {
    this.notices(notices);
    if (!files.length) {
      this.notices([
        `no stories were found. Looked for:\n  ${status.searched.join('\n  ')}\n${INIT_ADVICE}`,
      ]);
    }
    const problems = new Set(status.problems.map(formatProblem));
    for (const problem of problems) {
      if (!this.problems.has(problem)) console.error(`previewkit: ${problem}`);
    }
    this.problems = problems;
  }

  found({ index, files }: IndexResult): void {
    const entries = Object.values(index.entries);
    const pages = entries.filter(({ type }) => type === 'docs').length;
    const stories = countStories(entries.length - pages);
    const docs = pages ? ` and ${count(pages, 'docs page')}` : '';
    if (files.length) this.progress(`Found ${stories}${docs} in ${count(files.length, 'file')}`);
  }
}
