import { hashText } from '../../../server/system/hash-text.ts';
import { UserError } from '../../../server/system/user-error.ts';
import type { Each, StoryPlan } from '../../../stories/protocol/capture.ts';
import type { StoryEntry } from '../../../stories/protocol/catalog.ts';
import type { Cause, Shot, StoryDiff, StoryStatus } from '../../../stories/protocol/diff-report.ts';
import { comparePictures, type Explanation } from '../causes/explain.ts';
import { findEditedLine } from '../causes/find-edited-line.ts';
import { type Evidence, MAX_MARKS, toCauses } from '../causes/to-causes.ts';
import { compareErrors, summariseError } from '../compare/compare-logs.ts';
import type { Difference } from '../compare/compare-takes.ts';
import { describeUnrest } from '../compare/describe-unrest.ts';
import type { Finding } from '../finding.ts';
import type { Reach } from '../sides/types.ts';
import { type Both, createFailedTake, forBoth, type Side, type Take } from '../take.ts';
import { confirm } from './confirm.ts';
import type { ListedStory } from './list-stories.ts';
import type { PictureStore } from './picture-store.ts';
import type { Round, Subject, TabPair } from './tab-pair.ts';

export interface RunContext {
  reach: Reach;
  each: Each[];
  pictures: PictureStore;
}

type ShotResult = Shot & { causes: Cause[] };

export type Result = Pick<StoryDiff, 'status' | 'reason' | 'causes' | 'shots'>;

/** A story has the first of these that one of its shots has. */
const PRECEDENCE: StoryStatus[] = ['broken', 'changed', 'added', 'removed', 'unstable', 'same'];

const UNCHANGED = { changedPixels: 0, marks: [], causes: [] };

function combine(results: ShotResult[]): Result {
  const status = PRECEDENCE.find((each) => results.some((shot) => shot.status === each)) ?? 'same';
  const isOfOneMode =
    /added|removed/.test(status) && results.some((shot) => shot.status !== status);
  const causes = new Map(results.flatMap((shot) => shot.causes.map((cause) => [cause.id, cause])));
  return {
    status: isOfOneMode ? 'changed' : status,
    reason: results.find((shot) => shot.status === status)?.reason,
    causes: [...causes.values()],
    shots: results.map(({ causes: _, ...shot }) => shot),
  };
}

function describeFailure({ base, head }: Partial<Both<Take>>): string | undefined {
  const error = summariseError(head?.error);
  if (error === null) return undefined;
  return error === summariseError(base?.error) ? `It fails on the base too: ${error}` : error;
}

/** Compares one story in each of its modes. */
export class StoryComparer {
  private readonly pair: TabPair;
  private readonly context: RunContext;
  private readonly story: ListedStory;

  constructor(pair: TabPair, context: RunContext, story: ListedStory) {
    this.pair = pair;
    this.context = context;
    this.story = story;
  }

  async compare(): Promise<Result> {
    const { base, head } = await forBoth((side) => this.plan(side));
    const disabledBy = (head ?? base)?.disabledBy;
    if (disabledBy)
      return { status: 'skipped', reason: `${disabledBy} is set.`, causes: [], shots: [] };
    if (head?.error) return combine([this.reportUnloaded(head.error, base?.error)]);

    const names = new Set(
      [head, base].flatMap((plan) => plan?.shots.map(({ name }) => name) ?? []),
    );
    const results: ShotResult[] = [];
    for (const name of names.size ? names : ['']) {
      const [was, now] = [this.find('base', base, name), this.find('head', head, name)];
      if (was && now) results.push(await this.compareShot(name, { base: was, head: now }));
      else
        results.push(await this.showOneSide(name, now ? 'head' : 'base', now ?? was, base?.error));
    }
    return combine(results);
  }

  private async plan(side: Side): Promise<StoryPlan | undefined> {
    const { entries, problems } = this.story;
    const { each } = this.context;
    if (problems[side]) return { shots: [], error: problems[side] };
    const plan = entries[side] && (await this.pair.tabs[side].plan(entries[side], each));
    const unknown = side === 'head' && plan?.unknownGlobal;
    if (unknown) {
      throw new UserError(
        `the toolbar of ${this.story.id} lists no values for the global "${unknown}". Give them, as in --each ${unknown}=one,two`,
      );
    }
    return plan;
  }

  private find(side: Side, story: StoryPlan | undefined, name: string): Subject | undefined {
    const plan = story?.shots.find((shot) => shot.name === name);
    return plan && { entry: this.story.entries[side] as StoryEntry, plan };
  }

  private name(findings: Finding[], takes?: Both<Take>) {
    const evidence: Evidence = {
      edits: this.context.reach.listEdits(this.story.file),
      pictures: hashText(`${takes?.base.picture} ${takes?.head.picture}`),
    };
    return toCauses(findings, evidence);
  }

  private reportUnloaded(error: string, baseError?: string): ShotResult {
    const takes = {
      base: { ...createFailedTake(''), error: baseError },
      head: createFailedTake(error),
    };
    const reason = describeFailure(takes);
    return {
      name: '',
      status: 'broken',
      reason,
      changedPixels: 0,
      ...this.name(compareErrors(takes)),
    };
  }

  private async compareShot(name: string, subjects: Both<Subject>): Promise<ShotResult> {
    const isPlausible = ({ explanation, takes }: Round) =>
      isReached && this.name(explanation?.findings ?? [], takes).causes.some(({ file }) => file);
    const isReached = this.context.reach.isReached(this.story.file);
    const verdict = await confirm(this.pair, subjects, isReached, isPlausible);
    if (verdict.unrest) return this.reportUnstable(name, verdict.unrest, verdict.round);
    const { takes, explanation } = verdict.round;
    const reason = describeFailure(takes);
    if (!explanation && !reason) return { name, status: 'same', ...UNCHANGED };
    return {
      name,
      status: reason ? 'broken' : 'changed',
      reason,
      ...this.savePictures(takes, explanation?.pixels),
      ...this.name(explanation?.findings ?? [], takes),
    };
  }

  private reportUnstable(name: string, unrest: Difference, { explanation }: Round): ShotResult {
    const edits = this.context.reach.listEdits(this.story.file);
    // What an edited line accounts for is no accident.
    const certain = explanation?.findings.filter((finding) => findEditedLine(finding, edits));
    const pixels = comparePictures(unrest);
    const areas = pixels?.findAreas([]).slice(0, MAX_MARKS) ?? [];
    return {
      name,
      status: 'unstable',
      reason: describeUnrest(unrest),
      ...this.savePictures(unrest.takes, pixels),
      causes: this.name(certain ?? []).causes,
      marks: areas.map((rect) => ({ cause: '', rect })),
    };
  }

  /** @param baseError Why the base cannot load the story, which the head then has mended. */
  private async showOneSide(
    name: string,
    side: Side,
    subject?: Subject,
    baseError?: string,
  ): Promise<ShotResult> {
    const take = subject && (await this.takeAlone(side, subject));
    const isAdded = side === 'head';
    const isMended = isAdded && !!baseError && !!this.story.entries.base;
    const errors = isAdded
      ? compareErrors({ base: { error: isMended ? baseError : undefined }, head: take ?? {} })
      : [];
    const status = isMended ? 'changed' : isAdded ? 'added' : 'removed';
    const element = this.story.id + (name && ` (${name})`);
    const own: Finding = { kind: 'story', element, name: status, old: null, new: null, marks: [] };
    const reason = isAdded ? describeFailure({ head: take }) : undefined;
    const picture = take && this.context.pictures.addTake(take);
    const named = this.name(isMended ? errors : [...errors, own]);
    return {
      name,
      status: reason ? 'broken' : status,
      reason,
      [side]: picture,
      changedPixels: 0,
      ...named,
    };
  }

  /** A failure counts only on a fresh page. */
  private async takeAlone(side: Side, subject: Subject): Promise<Take> {
    const tab = this.pair.tabs[side];
    const { isFresh } = tab;
    const take = await tab.open(subject.entry, subject.plan);
    const error = await tab.close();
    take.error ??= error;
    if (isFresh || !take.error) return take;
    tab.retire();
    return this.takeAlone(side, subject);
  }

  private savePictures({ base, head }: Both<Take>, pixels: Explanation['pixels']) {
    const { pictures } = this.context;
    return {
      base: pictures.addTake(base),
      head: pictures.addTake(head),
      difference: pixels && pictures.add(pixels.draw(), 'png'),
      changedPixels: pixels?.count ?? 0,
    };
  }
}
