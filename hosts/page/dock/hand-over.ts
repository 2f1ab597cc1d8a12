import { getRowKeepers, type KeptRows } from '../../../addons/api/kept-rows.ts';
import type { ManagerApi } from '../../../addons/api/manager/types.ts';
import { logger } from '../../../logger/logger.ts';

const KEY = Symbol.for('previewkit.hand-over');
const VERSION = 1;

interface HandOver {
  version: number;
  panels: [id: string, data: string][];
}

/** It is kept as text, since an object would keep the page that made it in memory. */
type Holder = Window & { [KEY]?: string };

export const hasHandOver = (view: Holder): boolean => KEY in view;

/** Leaves the panels' rows in the dock's window, and returns them for showing. */
export function leaveRows(view: Holder, api: ManagerApi): KeptRows[] {
  const saved = [...getRowKeepers(api)].map(([id, keeper]) => ({ id, kept: keeper.save() }));
  view[KEY] = JSON.stringify({
    version: VERSION,
    panels: saved.map(({ id, kept }) => [id, kept.data]),
  } satisfies HandOver);
  return saved.map(({ kept }) => kept);
}

/** Gives the panels the rows that an earlier page or mount left. */
export function takeRows(view: Holder, api: ManagerApi): void {
  const text = view[KEY];
  delete view[KEY];
  if (!text) return;
  const { version, panels } = JSON.parse(text) as HandOver;
  if (version !== VERSION) {
    logger.warn(
      'previewkit: the rows in the dock’s window are from another version, and are dropped.',
    );
  } else {
    for (const [id, data] of panels) getRowKeepers(api).get(id)?.restore(data);
  }
}
