/** The rows of the sidebar's tree. An addon's label is inside a row, so no rule reaches deeper. */
export const TREE_CSS = `
.wb-row {
  display: flex; align-items: center; height: max(28px, var(--pk-target)); padding-right: 8px; border-radius: var(--pk-radius);
  color: var(--pk-text); text-decoration: none; cursor: pointer; user-select: none; scroll-margin: 28px;
}
.wb-row:hover { background: var(--pk-hover); }
.wb-row > svg { flex: none; color: var(--pk-muted); }
.wb-row > span { flex: 1; margin-left: 6px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.wb-row[aria-expanded="true"] > svg:first-child { rotate: 90deg; }
.wb-component > svg + svg { color: var(--pk-accent); }
.wb-root { color: var(--pk-muted); font-size: 11px; font-weight: 650; letter-spacing: 0.06em; text-transform: uppercase; }
.wb-root > span { margin-left: 1px; }
.wb-root:not(:first-child) { margin-top: 10px; }
.wb-row[aria-selected="true"] { background: var(--pk-accent-soft); color: var(--pk-accent); font-weight: 600; }
.wb-row[aria-selected="true"] > svg { color: inherit; fill: currentColor; }
.wb-row.wb-docs[aria-selected="true"] > svg { fill: none; }

.wb-row.wb-ref { position: relative; font-weight: 650; }
.wb-ref > span { margin-left: 1px; }
.wb-ref:not(:first-child) { margin-top: 17px; }
.wb-ref:not(:first-child)::before { content: ""; position: absolute; inset: -9px 0 auto; border-top: 1px solid var(--pk-border); }
.wb-ref + .wb-row.wb-root { margin-top: 0; }
.wb-ref-note { margin: 0; padding: 48px 24px; color: var(--pk-muted); text-align: center; overflow-wrap: anywhere; }

.wb-mark { display: flex; flex: none; margin-left: 4px; color: var(--pk-accent); }
.wb-mark[data-status="pending"] { color: var(--pk-muted); }
.wb-mark[data-status="success"] { color: light-dark(#17753a, #6fd391); }
.wb-mark[data-status="warning"] { color: light-dark(#8f5a00, #f0bd5a); }
.wb-mark[data-status="error"] { color: var(--pk-danger); }
.wb-mark:not([data-own]) svg { scale: 0.8; }
.wb-mark[data-count]:is([data-status="error"], [data-status="warning"])::before { content: attr(data-count); font: 600 11px/16px var(--pk-font); }
`;
