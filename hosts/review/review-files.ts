// What the Node side writes and answers, and the page reads.
import type { AcceptedChange } from '../../stories/protocol/accepted-changes.ts';
import type { DiffReport } from '../../stories/protocol/diff-report.ts';

/** The page's code, shipped built with a React of its own. */
export const READY_REVIEW = { file: 'hosts/review/ready-review', global: 'previewkitReview' };

export const PAGE_SCRIPT = 'review.js';
/** It calls the page's `start` with a `ReviewData`. A page on `file://` cannot fetch JSON. */
export const DATA_SCRIPT = 'report.js';
export const PICTURES_DIR = 'pictures';
/** Takes a POST of an `AcceptCall`, under `diff --open`. */
export const ACCEPT_PATH = 'accept';

/** It calls the page's `addLayout` with the layout's name and its boxes. */
export const toLayoutScript = (layout: string): string => `${layout}.js`;

export interface ReviewData {
  report: DiffReport;
  /** All that the project's file of accepted changes holds, also from other comparisons. */
  accepted: AcceptedChange[];
  /** Whether a server takes the page's calls. */
  isServed: boolean;
  /** Why that server cannot read the project's file. */
  problem?: string;
}

export interface AcceptCall {
  ids: string[];
  isAccepted: boolean;
}
