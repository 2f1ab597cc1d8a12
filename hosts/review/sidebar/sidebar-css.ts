export const SIDEBAR_CSS = `
.rv-sidebar { max-width: 50vw; }
[data-narrow="true"] .rv-sidebar { width: 100%; max-width: none; border: 0; }
.rv-brand { display: flex; flex: 1; align-items: center; gap: 5px; font-size: 14px; font-weight: 650; }
.rv-brand .wb-logo { margin-right: 3px; }
.rv-brand > :last-child { color: var(--pk-muted); font-weight: 400; }
.rv-tree { flex: 1; min-height: 0; padding: 2px 8px 16px; overflow-y: auto; scrollbar-width: thin; }
.rv-tree > div { position: relative; outline: none; }
.rv-row {
  position: absolute; inset-inline: 0; display: flex; align-items: center; gap: 6px; padding: 0 8px 0 4px;
  border-radius: var(--pk-radius); cursor: pointer; user-select: none; scroll-margin: 36px;
}
.rv-row:hover { background: var(--pk-hover); }
.rv-row[aria-selected="true"] { background: var(--pk-accent-soft); }
.rv-tree > :focus-visible > [aria-selected="true"] { outline: 2px solid var(--pk-accent); outline-offset: -2px; }
.rv-row > svg, .rv-twisty { flex: none; color: var(--pk-muted); }
.rv-twisty { display: flex; align-items: center; align-self: stretch; margin: 0 -4px 0 -4px; padding: 0 2px 0 4px; }
[aria-expanded="true"] > .rv-twisty svg { rotate: 90deg; }
.rv-row[data-row="cause"] { align-items: flex-start; padding-right: 4px; }
[data-row="cause"] > .rv-summary { padding-top: 6px; }
[data-row="cause"] > .rv-twisty { align-items: flex-start; padding-top: 7px; }
[data-row="cause"] > .rv-tick { margin-top: 4px; }
.rv-row[data-row="story"] { justify-content: space-between; padding: 0 4px 0 28px; }
[data-row="story"]::before { content: ""; position: absolute; inset: 0 auto 0 11px; border-left: 1px solid var(--pk-border); }
[data-row="story"][aria-selected="true"] .rv-story-name > :last-child, [aria-selected="true"] > .rv-label { color: var(--pk-accent); font-weight: 600; }
.rv-label { flex: 1; font-weight: 550; }
.rv-count { color: var(--pk-muted); font-size: 12px; font-variant-numeric: tabular-nums; }

.rv-keys { flex: none; padding: 10px 14px; border-top: 1px solid var(--pk-border); font-size: 12px; }
.rv-keys div { display: flex; align-items: center; min-height: 22px; }
.rv-keys dt { display: flex; flex: none; gap: 3px; width: 80px; }
.rv-keys kbd {
  min-width: 19px; padding: 0 4px; border: 1px solid var(--pk-border); border-radius: 4px;
  background: var(--pk-bg); font: 11px/17px var(--pk-mono); text-align: center;
}
@media (forced-colors: active) {
  .rv-row[aria-selected="true"] { outline: 1px solid; outline-offset: -1px; }
}
`;
