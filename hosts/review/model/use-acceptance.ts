import { useMemo, useRef, useState } from 'react';
import type { Cause } from '../../../stories/protocol/diff-report.ts';
import { loadSettings, type SettingsFormat, saveSettings } from '../../shell/settings.ts';
import { ACCEPT_PATH, type AcceptCall, type ReviewData } from '../review-files.ts';

export interface Acceptance {
  isAccepted(cause: Cause): boolean;
  choose(causes: Cause[], isAccepted: boolean): void;
  /** The last choice, with only the causes that it changed. */
  last?: { causes: Cause[]; isAccepted: boolean };
  undo(): void;
  /** The causes whose state in this page is not the one in the project's file. */
  unrecorded: Cause[];
  /** Why choices cannot be recorded. */
  problem?: string;
}

interface Stored {
  /** Tells this review from others, which on `file://` all share one storage. */
  review: string;
  flipped: string[];
}

const STORED: SettingsFormat<Stored> = {
  key: 'previewkit.review.choices',
  version: 1,
  defaults: { review: '', flipped: [] },
  guards: {
    review: (value) => typeof value === 'string',
    flipped: (value): value is string[] => Array.isArray(value),
  },
};

const SERVER_GONE = 'the server has stopped. Run previewkit diff --open again.';

async function send(call: AcceptCall): Promise<void> {
  const response = await fetch(`./${ACCEPT_PATH}`, {
    method: 'POST',
    body: JSON.stringify(call),
  }).catch(() => Promise.reject(new Error(SERVER_GONE)));
  if (!response.ok) throw new Error(await response.text());
}

/** Which causes are accepted. With a server, a choice shows only once the server has recorded it. */
export function useAcceptance({ report, isServed, problem }: ReviewData, all: Cause[]): Acceptance {
  const review = useMemo(
    () => [report.base.commit, ...all.map(({ id, accepted }) => `${id}${+accepted}`)].join(),
    [report, all],
  );
  /** The ids whose state is the opposite of the report's. */
  const [flipped, setFlipped] = useState(() => {
    const stored = loadSettings(STORED);
    return new Set(!isServed && stored.review === review ? stored.flipped : []);
  });
  const [outcome, setOutcome] = useState<Pick<Acceptance, 'last' | 'problem'>>({ problem });
  const latest = useRef({ flipped, queue: Promise.resolve() }).current;

  async function apply(wanted: Cause[], isAccepted: boolean, isUndo: boolean) {
    const causes = wanted.filter(
      ({ id, accepted }) => (accepted !== latest.flipped.has(id)) !== isAccepted,
    );
    if (!causes.length) return;
    if (isServed) await send({ ids: causes.map(({ id }) => id), isAccepted });
    const next = new Set(latest.flipped);
    for (const { id } of causes) if (!next.delete(id)) next.add(id);
    latest.flipped = next;
    setFlipped(next);
    setOutcome(isUndo ? {} : { last: { causes, isAccepted } });
    if (!isServed) saveSettings(STORED, { review, flipped: [...next] });
  }

  const enqueue = (...args: Parameters<typeof apply>) => {
    latest.queue = latest.queue
      .then(() => apply(...args))
      .catch((error: Error) => setOutcome({ problem: error.message }));
  };

  return {
    ...outcome,
    isAccepted: ({ id, accepted }) => accepted !== flipped.has(id),
    choose: (causes, isAccepted) => enqueue(causes, isAccepted, false),
    undo: () => outcome.last && enqueue(outcome.last.causes, !outcome.last.isAccepted, true),
    unrecorded: isServed ? [] : all.filter(({ id }) => flipped.has(id)),
  };
}
