import type { CssFacts, ShotPlan } from '../../../stories/protocol/capture.ts';
import type { StoryEntry } from '../../../stories/protocol/catalog.ts';
import type { StoryTab } from '../capture/story-tab.ts';
import {
  comparePictures,
  type Explanation,
  explain,
  findNewViolations,
} from '../causes/explain.ts';
import type { ReadCascade } from '../causes/explain-styles.ts';
import { readCascade } from '../causes/read-cascade.ts';
import { compareErrors } from '../compare/compare-logs.ts';
import { compareTakes, type Difference } from '../compare/compare-takes.ts';
import type { Finding } from '../finding.ts';
import type { LocateStyle } from '../sides/types.ts';
import { type Both, forBoth, SIDES, type Take } from '../take.ts';

/** One side's story, in one of its modes. */
export interface Subject {
  entry: StoryEntry;
  plan: ShotPlan;
}

/** One take of each side. */
export interface Round {
  takes: Both<Take>;
  /** Whether neither page had shown a story before. */
  isFresh: boolean;
  isSame: boolean;
  /** Whether an earlier story on the page may have hidden a difference. */
  isInDoubt?: boolean;
  explanation?: Explanation;
}

/** A tab of each side, which show the same story at the same time. */
export class TabPair {
  readonly tabs: Both<StoryTab>;
  private readonly locators: Both<LocateStyle>;

  constructor(tabs: Both<StoryTab>, locators: Both<LocateStyle>) {
    this.tabs = tabs;
    this.locators = locators;
  }

  /** The next round is on fresh pages. */
  retire(): void {
    for (const side of SIDES) this.tabs[side].retire();
  }

  /** @param wantsCauses Whether to explain a difference, if this round's pages are fresh. */
  async take(subjects: Both<Subject>, wantsCauses: boolean): Promise<Round> {
    const { tabs } = this;
    const isFresh = tabs.base.isFresh && tabs.head.isFresh;
    const takes = await forBoth((side) =>
      tabs[side].open(subjects[side].entry, subjects[side].plan),
    );
    const difference = compareTakes(takes);
    const explains = wantsCauses && isFresh;
    const isComparable =
      !compareErrors(takes).length && !!takes.base.picture && !!takes.head.picture;
    const explanation =
      explains && isComparable && !difference.isEmpty
        ? await explain(difference, this.readCascade, tabs.head.site.css as CssFacts)
        : undefined;
    const violations =
      isComparable && (explains || difference.isEmpty) ? await this.checkA11y(difference) : [];
    await forBoth(async (side) => {
      const error = await tabs[side].close();
      takes[side].error ??= error;
    });

    const errors = compareErrors(takes);
    const isSame = difference.isEmpty && !violations.length && !errors.length;
    const isInDoubt = !isFresh && SIDES.some((side) => tabs[side].isInDoubt);
    if (isSame || !explains) return { takes, isFresh, isSame, isInDoubt };
    // All else follows from a failure.
    const findings = errors.length ? errors : [...(explanation?.findings ?? []), ...violations];
    const pixels = explanation?.pixels ?? comparePictures(difference);
    return { takes, isFresh, isSame, explanation: { findings, pixels } };
  }

  private readonly readCascade: ReadCascade = async (side, { index, tag }) => {
    const matched = await this.tabs[side].readMatchedStyles(index, tag.startsWith('::'));
    return matched && readCascade(matched, tag, side, this.locators[side]);
  };

  private async checkA11y(difference: Difference): Promise<Finding[]> {
    const { base, head } = difference.takes;
    if (!base.a11yInput || !head.a11yInput) return [];
    // The check is slow, and equal pages have equal results.
    if (difference.isEmpty && base.a11yInput === head.a11yInput) return [];
    const now = await this.tabs.head.checkA11y();
    if (!now.length) return [];
    const was = await this.tabs.base.checkA11y();
    if (typeof now !== 'string')
      return findNewViolations(difference, { base: typeof was === 'string' ? [] : was, head: now });
    head.error ??= `The accessibility check failed: ${now}`;
    if (typeof was === 'string') base.error ??= `The accessibility check failed: ${was}`;
    return [];
  }
}
