import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError } from '../../../server/system/user-error.ts';
import {
  type AcceptedChange,
  getChangeKey,
  toAcceptedChange,
} from '../../../stories/protocol/accepted-changes.ts';
import type { Cause, DiffReport } from '../../../stories/protocol/diff-report.ts';
import { listSome } from '../../../stories/protocol/format-problem.ts';
import { readAcceptedFile, updateAcceptedFile } from './accepted-file.ts';

/** What git says of the file's lines. Each is named by `getChangeKey`. */
export interface History {
  /** The base has these too. Their changes are in it, so they accept nothing. */
  spent: string[];
  /** Those of them that the default branch has. No comparison of this branch needs them again. */
  merged: string[];
}

export const NO_HISTORY: History = { spent: [], merged: [] };

const listCauses = ({ stories }: DiffReport) => stories.flatMap(({ causes }) => causes);

/** Whether a report has a cause that nobody has accepted. */
export const needsAccepting = (report: DiffReport): boolean =>
  listCauses(report).some(({ accepted }) => !accepted);

/** Which causes of one report the project's file accepts. It reads the file anew for each answer. */
export class Acceptance {
  private readonly file: string;
  private readonly report: DiffReport;
  private readonly causes: Map<string, Cause>;
  private readonly spent: Set<string>;
  private readonly merged: Set<string>;
  /** A merge of shards may run where the project is not checked out. */
  private readonly isAwayFromProject: boolean;
  private readonly seenByShards: AcceptedChange[];

  constructor(
    file: string,
    report: DiffReport,
    history: History,
    seenByShards: AcceptedChange[] = [],
  ) {
    this.file = file;
    this.report = report;
    this.causes = new Map(listCauses(report).map((cause) => [cause.id, cause]));
    this.spent = new Set(history.spent);
    this.merged = new Set(history.merged);
    this.isAwayFromProject = !existsSync(dirname(file));
    this.seenByShards = seenByShards;
  }

  /** The lines that a write keeps, also those of other comparisons. */
  listChanges(inFile = readAcceptedFile(this.file)): AcceptedChange[] {
    const changes = this.isAwayFromProject && !existsSync(this.file) ? this.seenByShards : inFile;
    return changes.filter((change) => !this.merged.has(getChangeKey(change)));
  }

  listIds(changes = this.listChanges()): Set<string> {
    return new Set(changes.filter((change) => this.counts(change)).map(({ id }) => id));
  }

  /** Whether the report has this cause. */
  knows(id: string): boolean {
    return this.causes.has(id);
  }

  /** The report, with `accepted` filled in. */
  mark(): DiffReport {
    const ids = this.listIds();
    const stories = this.report.stories.map((story) => ({
      ...story,
      causes: story.causes.map((cause) => ({ ...cause, accepted: ids.has(cause.id) })),
    }));
    return { ...this.report, stories };
  }

  /** Resolves with the number of causes that were not accepted before. An unknown id writes nothing. */
  async accept(wanted: string[] | 'all'): Promise<number> {
    const { causes } = this;
    const ids = new Set(wanted === 'all' ? causes.keys() : wanted);
    const unknown = [...ids].filter((id) => !this.knows(id));
    if (unknown.length) {
      throw new UserError(
        `this comparison has no cause ${listSome(unknown)}, so nothing was accepted. A further change gives a cause another id. Run it without --accept to see the ids.`,
      );
    }
    if (!ids.size) return 0;
    let added: AcceptedChange[] = [];
    await updateAcceptedFile(this.file, (inFile) => {
      const kept = this.listChanges(inFile);
      const known = this.listIds(kept);
      added = [...causes.values()]
        .filter(({ id }) => ids.has(id) && !known.has(id))
        .map((cause) => toAcceptedChange(cause, this.report.base.commit));
      return [...kept, ...added];
    });
    return added.length;
  }

  withdraw(ids: string[]): Promise<void> {
    return updateAcceptedFile(this.file, (inFile) =>
      this.listChanges(inFile).filter(
        (change) => !(ids.includes(change.id) && this.counts(change)),
      ),
    );
  }

  private counts(change: AcceptedChange): boolean {
    return !this.spent.has(getChangeKey(change));
  }
}
