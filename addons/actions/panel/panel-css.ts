import { LINE_HEIGHT } from './use-line-scroll.ts';

/** Every text colour passes WCAG AA on the theme's background, surface and selection. */
export const PANEL_CSS = `
.pka {
  container-type: inline-size;
  display: flex; flex-direction: column; height: 100%; min-height: 0; background: var(--pk-bg);
}
.pka-bar {
  position: relative; display: flex; flex: none; align-items: center; gap: 0 2px; padding: 4px 8px;
  border-bottom: 1px solid var(--pk-border);
}
.pka-bar .pk-input { flex: 0 99 260px; min-width: 100px; height: 26px; }
.pka-bar .pk-button { flex: none; height: 26px; }
.pka-summary {
  flex: 1 1 auto; min-width: 0; padding: 0 8px; color: var(--pk-muted); font-size: 12px;
  font-variant-numeric: tabular-nums; line-height: 13px;
}
.pka-summary [role="status"] { color: var(--pk-accent); }

.pka-list { position: relative; flex: 1; min-height: 0; }
.pka-tree {
  position: absolute; inset: 0; overflow: hidden auto; overflow-anchor: none;
  overscroll-behavior: contain; scroll-behavior: auto;
  font: 12px/${LINE_HEIGHT}px var(--pk-mono); font-variant-ligatures: none;
}
.pka-tree[aria-activedescendant]:focus-visible { outline: none; }
.pka-lines { position: relative; overflow: clip; }
.pka-line {
  --pka-indent: min(var(--pka-level) * 14px, 50%);
  position: absolute; left: 0; right: 0; height: ${LINE_HEIGHT}px; display: flex; align-items: center;
  padding: 0 12px 0 calc(6px + var(--pka-indent)); contain: strict; cursor: default;
}
.pka-line::before {
  content: ""; position: absolute; inset: 0 auto 0 13px; width: calc(var(--pka-indent) - 7px);
  pointer-events: none;
  background: repeating-linear-gradient(90deg, var(--pk-border) 0 1px, transparent 1px 14px);
}
.pka-line-call:not([data-index="0"]) {
  box-shadow: inset 0 1px color-mix(in srgb, var(--pk-border) 60%, transparent);
}
.pka-line[aria-expanded], .pka-line-more:has(button) { cursor: pointer; }
.pka-line[data-message$="warn"] { background: light-dark(#fef8e9, #282213); }
.pka-line[data-message$="error"] { background: color-mix(in srgb, var(--pk-danger-soft) 65%, var(--pk-bg)); }
[data-message] .pka-name { color: var(--pk-muted); }
[data-message$="warn"] .pka-name { color: light-dark(#7a4b00, #f3c566); }
[data-message$="error"] .pka-name { color: var(--pk-danger); }
.pka-line:hover { background: var(--pk-surface); }
.pka-tree:focus-within [aria-selected="true"] {
  background: color-mix(in srgb, var(--pk-accent-soft) 60%, var(--pk-bg));
}
.pka-tree:focus-visible [aria-selected="true"] {
  outline: 2px solid var(--pk-accent); outline-offset: -2px;
}
.pka-twisty { display: flex; flex: none; width: 18px; color: var(--pk-muted); }
.pka-twisty svg { width: 15px; height: 15px; }
[aria-expanded="true"] > .pka-twisty svg { rotate: 90deg; }
.pka-content {
  flex: 1; min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: pre; tab-size: 2;
}
.pka-line-read .pka-content, .pka-line-more .pka-content {
  display: flex; align-items: center; gap: 6px; white-space: normal;
}
.pka-content > span { unicode-bidi: isolate; }
.pka-count { display: inline-block; font-family: var(--pk-font); line-height: 16px; }
.pka-time { flex: none; margin-left: 8px; color: var(--pk-muted); font-size: 11px; }
.pka-frame { color: var(--pk-muted); font: 11px var(--pk-font); }
.pka-tools { display: none; flex: none; margin-left: 4px; }
.pka-line:hover .pka-tools, .pka-tree:focus-within [aria-selected="true"] .pka-tools { display: flex; }
.pka-tools .pk-button { width: var(--pk-target); min-width: 0; height: 24px; min-height: 0; padding: 0; }
.pka-load {
  flex: none; height: 24px; margin: 0; padding: 0; border: 0; background: none; color: var(--pk-accent);
  font: 600 12px var(--pk-font); cursor: pointer;
}
.pka-line:hover .pka-load { text-decoration: underline; }
.pka-live { flex: none; padding: 0 6px; border-radius: 4px; font: 600 12px/18px var(--pk-font); }
.pka-live, .pk-badge.pka-hidden {
  background: light-dark(#fdf1d6, #3d3013); color: light-dark(#7a4b00, #f3c566);
}

.pka .pk-empty { min-height: 0; overflow: clip; }
.pka .pk-empty pre {
  margin: 8px 0 0; padding: 8px 14px; border: 1px solid var(--pk-border);
  border-radius: var(--pk-radius); background: var(--pk-surface);
  font: 12px/1.6 var(--pk-mono); text-align: left; white-space: pre-wrap;
}

.pka-name { font-weight: 700; }
.pka-muted { color: var(--pk-muted); }
.pka-note { color: var(--pk-muted); font-family: var(--pk-font); }
.pka-key { color: light-dark(#7a2f9e, #d4a8f5); }
.pka-string { color: light-dark(#136c35, #8fd69e); }
.pka-number { color: light-dark(#9a4a00, #f5b97a); }
.pka-keyword { color: light-dark(#1553c2, #86b7ff); }
.pka-type { color: light-dark(#0a6670, #72d0d9); }
.pka-tag { color: light-dark(#ad1f64, #ff9ac4); }
.pka-tag[data-ref]:hover { text-decoration: underline dotted; }
.pka-error { color: var(--pk-danger); }

@container (width > 640px) {
  .pka-summary [role="status"]:not(:empty) + * { display: none; }
}
@container (width <= 640px) {
  .pka-label { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  .pka-bar { flex-wrap: wrap; }
  .pka-bar .pk-input { flex: 1 1 0; }
  .pka-summary { order: 1; width: 100%; padding: 0 2px; line-height: 18px; }
  .pka-summary [role="status"]:not(:empty) {
    position: absolute; z-index: 1; inset: 2px calc(4 * max(28px, var(--pk-target)) + 16px) auto 6px;
    min-height: max(30px, var(--pk-target) + 4px); display: flex;
    align-items: center; overflow-wrap: anywhere; line-height: 13px; background: var(--pk-bg); pointer-events: none;
  }
  .pka-line-read, .pka-line-more { --pka-indent: min(var(--pka-level) * 14px, 15%); }
  :is(.pka-line-read, .pka-line-more) .pka-note { font-size: 11px; line-height: 12px; }
}
`;
