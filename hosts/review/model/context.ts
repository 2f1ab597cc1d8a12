import { createContext, useContext } from 'react';
import type { ReviewData } from '../review-files.ts';
import type { Group } from './groups.ts';
import type { Place, Selection } from './selection.ts';
import type { Settings } from './settings.ts';
import type { Acceptance } from './use-acceptance.ts';
import type { Select } from './use-selection.ts';

/** `auto` fits what changed, and `fit` the page's width. */
export type Zoom = 'auto' | 'fit' | number;

/** What stays as it is from one story to the next, until the page is loaded again. */
export interface Tools {
  zoom: Zoom;
  isMeasuring: boolean;
}

export interface ReviewState {
  data: ReviewData;
  allGroups: Group[];
  /** Those that pass the filter. */
  groups: Group[];
  query: string;
  setQuery(query: string): void;
  selection: Selection;
  place: Place;
  select: Select;
  acceptance: Acceptance;
  settings: Settings;
  updateSettings(change: Partial<Settings>): void;
  tools: Tools;
  updateTools(change: Partial<Tools>): void;
}

export const ReviewContext = createContext<ReviewState | undefined>(undefined);

export const useReview = (): ReviewState => useContext(ReviewContext) as ReviewState;
