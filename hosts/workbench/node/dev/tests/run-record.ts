import { isDeepStrictEqual } from 'node:util';
import type { IndexEntry, Problem } from '../../../../../stories/protocol/catalog.ts';
import type { TestResult, TestRun } from '../../../../../stories/protocol/test-results.ts';

const NO_RESULT = 'Vitest ended without a result for this story.';

/** Gathers the reports of one run. A `path` is a story file's `importPath`. */
export class RunRecord {
  private readonly stories: IndexEntry[];
  private readonly results = new Map<string, TestResult>();
  private readonly problems = new Map<string, Problem[]>();

  constructor(stories: IndexEntry[]) {
    this.stories = stories;
  }

  has(path: string): boolean {
    return this.problems.has(path);
  }

  /** Takes a file's report, and returns the results in it that are news. */
  add(path: string, { results, problems }: TestRun): TestResult[] {
    const news = results.filter((each) => !isDeepStrictEqual(each, this.results.get(each.storyId)));
    for (const result of news) this.results.set(result.storyId, result);
    this.problems.set(path, problems);
    return news;
  }

  /** The report that fails a file's stories which have no result, as when it cannot be read. */
  failRest(path: string): TestRun {
    const problems = this.problems.get(path) ?? [];
    const failure = { message: problems[0]?.message ?? NO_RESULT, frames: [] };
    const results = this.stories
      .filter(({ id, importPath }) => importPath === path && !this.results.has(id))
      .map(({ id }): TestResult => ({ storyId: id, status: 'failed', failure }));
    return { results, problems: problems.slice(results.length ? 1 : 0) };
  }

  /** The whole run, in the order of the index. */
  toRun(): TestRun {
    return {
      results: this.stories.flatMap(({ id }) => this.results.get(id) ?? []),
      problems: [...this.problems.values()].flat(),
    };
  }
}
