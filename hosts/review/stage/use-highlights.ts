import { useEffect, useEffectEvent } from 'react';
import { HIGHLIGHT, HIGHLIGHT_MENU_CLICK } from '../../../addons/api/highlight-events.ts';
import { cutText } from '../../../addons/api/text.ts';
import { startHighlights } from '../../../addons/highlight/start-highlights.ts';
import type { HighlightMenuItem } from '../../../addons/highlight/types.ts';
import { Channel } from '../../../channel/channel.ts';
import type { Cause, Shot, StoryDiff } from '../../../stories/protocol/diff-report.ts';
import { compareTexts, elideShared } from '../model/compare-texts.ts';
import { formatPlace, nameCause } from '../model/words.ts';
import { selectMarked } from './create-stand-ins.ts';

const MAX_MENU_VALUE = 120;

/** The pictures keep the story's colours in both themes, so these have to show on light and dark. */
const LOOKS = {
  current: { outline: '2px solid #6a6ff5', outlineOffset: '2px', borderRadius: '2px' },
  other: { outline: '1.5px dashed #8a92a3', outlineOffset: '2px', borderRadius: '2px' },
};

function printValues({ old: before, new: after }: Cause): string {
  if (before === null && after === null) return '';
  const isLong = Math.max(before?.length ?? 0, after?.length ?? 0) > MAX_MENU_VALUE / 2;
  const texts =
    isLong && before && after
      ? compareTexts(before, after).map((parts) =>
          elideShared(parts, 20).reduce((all, { text }) => all + text, ''),
        )
      : [before ?? 'none', after ?? 'none'];
  return texts
    .map((text) => cutText(text, MAX_MENU_VALUE))
    .map((text) => text || 'empty')
    .join(' → ');
}

const toItem = (cause: Cause): HighlightMenuItem => ({
  id: cause.id,
  title: [nameCause(cause).findLast(Boolean), printValues(cause)].filter(Boolean).join(': '),
  description: [cause.element, formatPlace(cause)].filter(Boolean).join(' · ') || undefined,
  selectors: selectMarked(cause.id),
  clickable: true,
});

interface Options {
  story: StoryDiff;
  shot: Shot;
  /** The id of the cause that stands out. Without one, all do. */
  current?: string;
  isOn: boolean;
  onChoose(cause: string): void;
}

/** Highlights the stand-ins of the changed elements. Their menus list the causes. */
export function useHighlights({ story, shot, current, isOn, onChoose }: Options): void {
  const choose = useEffectEvent(onChoose);
  useEffect(() => {
    if (!isOn) return;
    const marked = new Set(shot.marks.map(({ cause }) => cause));
    const causes = story.causes.filter(({ id }) => marked.has(id));
    const menu = causes.map(toItem);
    const channel = new Channel();
    const stop = startHighlights(channel);
    channel.on(HIGHLIGHT_MENU_CLICK, (_highlight, cause) => choose(cause));
    for (const id of ['other', 'current'] as const) {
      const selectors = causes
        .filter((cause) => (!current || cause.id === current) === (id === 'current'))
        .map((cause) => selectMarked(cause.id));
      // A tint would falsify the colours that are being compared.
      const hoverStyles = { outline: '3px solid #6a6ff5' };
      channel.emit(HIGHLIGHT, {
        id,
        selectors,
        menu,
        styles: LOOKS[id],
        hoverStyles,
        focusStyles: hoverStyles,
      });
    }
    // Such as where the two takes of an unstable story differ.
    channel.emit(HIGHLIGHT, { id: 'areas', selectors: '[data-causes=""]', styles: LOOKS.current });
    return stop;
  }, [story, shot, current, isOn]);
}
