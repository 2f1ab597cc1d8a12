import { listen } from '../../../channel/listen.ts';
import { HIGHLIGHT, HIGHLIGHT_MENU_CLICK, REMOVE_HIGHLIGHT } from '../../api/highlight-events.ts';
import type { ManagerApi } from '../../api/manager/types.ts';
import { ADDON_ID, PANEL_ID } from '../constants.ts';
import type { Finding, FoundElement } from '../types.ts';
import type { A11yState, A11yStore } from './state.ts';

const MARKS_ID = `${ADDON_ID}/marks`;
const CHOSEN_ID = `${ADDON_ID}/chosen`;

const COLORS = { violations: '#e5484d', incomplete: '#d98200', passes: '#2f9e57' };
const WORDS = { violations: 'Violation', incomplete: 'Incomplete', passes: 'Passed' };

const listSelectors = ({ elements }: Finding) => elements.map(({ selector }) => selector);

/** A mark on all of the page would take every click. */
const isPartOfPage = ({ html }: FoundElement) => !/^<(html|body)[\s>]/.test(html);

function computeHighlights({ findings, kind, openId, chosen, marksAll }: A11yState) {
  const list = findings?.[kind] ?? [];
  const marked = new Set(
    list
      .flatMap(({ id, elements }) =>
        id === openId ? elements : marksAll ? elements.filter(isPartOfPage) : [],
      )
      .map(({ selector }) => selector),
  );
  const menu = list.map((finding) => ({
    id: finding.id,
    title: finding.title,
    description: [WORDS[kind], finding.impact, finding.id].filter(Boolean).join(' · '),
    iconRight: 'chevronRight' as const,
    selectors: listSelectors(finding).filter((selector) => marked.has(selector)),
    clickable: true,
  }));
  const color = COLORS[kind];
  const common = { menu, hoverStyles: { background: `${color}33` } };
  return [
    {
      ...common,
      id: MARKS_ID,
      selectors: [...marked],
      styles: { outline: `2px dashed ${color}`, outlineOffset: '1px' },
    },
    {
      ...common,
      id: CHOSEN_ID,
      selectors: chosen && marked.has(chosen) ? [chosen] : [],
      priority: 1,
      styles: { outline: `3px solid ${color}`, outlineOffset: '1px', background: `${color}1f` },
    },
  ];
}

/** Marks the elements that the panel points at, and leads from a mark's menu back to the panel. */
export function drawMarks(api: ManagerApi, store: A11yStore): () => void {
  const drawn = new Map<string, string>();

  function erase(id: string): void {
    if (drawn.delete(id)) api.emit(REMOVE_HIGHLIGHT, id);
  }

  function draw(): void {
    for (const highlight of computeHighlights(store.get())) {
      const text = JSON.stringify(highlight);
      if (!highlight.selectors.length) erase(highlight.id);
      else if (drawn.get(highlight.id) !== text) {
        drawn.set(highlight.id, text);
        api.emit(HIGHLIGHT, highlight);
      }
    }
  }

  // A new mount inherits the highlights of the one before it, but not its findings.
  for (const id of [MARKS_ID, CHOSEN_ID]) api.emit(REMOVE_HIGHLIGHT, id);
  const teardowns = [
    store.subscribe(draw),
    listen(api.getChannel(), {
      [HIGHLIGHT_MENU_CLICK](highlightId, openId, { selectors }) {
        if (!drawn.has(highlightId)) return;
        const { findings, kind } = store.get();
        const finding = findings?.[kind].find(({ id }) => id === openId);
        const chosen = finding && listSelectors(finding).find((each) => selectors.includes(each));
        api.openPanel(PANEL_ID);
        store.set({ openId, chosen, wantsFocus: true });
      },
    }),
  ];
  return () => {
    for (const teardown of teardowns) teardown();
    for (const id of [...drawn.keys()]) erase(id);
  };
}
