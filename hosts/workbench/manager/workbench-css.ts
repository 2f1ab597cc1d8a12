import { scrollSideways } from '../../shell/shell-css.ts';
import { BRAND_CSS } from './brand/brand-css.ts';
import { TREE_CSS } from './tree-css.ts';

/** The manager page's layout. A story is drawn on white, as on a blank page, unless a theme has `appPreviewBg`. */
export const WORKBENCH_CSS = `
body { margin: 0; }
.wb-app { position: fixed; inset: 0; display: flex; background: var(--pk-bg); }
.wb-app [hidden] { display: none; }
.wb-unseen { position: absolute; width: 1px; height: 1px; margin: 0; overflow: hidden; clip-path: inset(50%); }

.wb-sidebar {
  position: relative; display: flex; flex: none; flex-direction: column;
  border-right: 1px solid var(--pk-border); background: var(--wb-sidebar, var(--pk-surface));
}
${BRAND_CSS}
.wb-search { position: relative; display: flex; flex: none; flex-wrap: wrap; column-gap: 4px; margin: 2px 10px 6px; }
.wb-search > svg { position: absolute; top: max(7px, var(--pk-target) / 2 - 8px); left: 8px; color: var(--pk-input-muted, var(--pk-muted)); pointer-events: none; }
.wb-search > input { flex: 1 1 0; height: 30px; padding-left: 29px; }
.wb-filter-button { gap: 3px; min-width: max(30px, var(--pk-target)); height: 30px; font-weight: 600; }
.wb-filter-button[aria-expanded="true"] { background: var(--pk-hover); color: var(--pk-text); }
.wb-search [data-active] { background: var(--pk-accent-soft); color: var(--pk-accent); }
.wb-tags {
  width: 100%; max-height: 40vh; margin-top: 6px; padding: 4px; overflow-y: auto; scrollbar-width: thin;
  border: 1px solid var(--pk-border); border-radius: var(--pk-radius); background: var(--pk-bg);
}
.wb-tags fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
.wb-tags legend { padding: 4px 6px 2px; color: var(--pk-muted); font-size: 12px; }
.wb-tag, .wb-tag label { display: flex; align-items: center; min-width: 0; }
.wb-tag label { flex: 1; gap: 8px; height: max(28px, var(--pk-target)); padding: 0 6px; border-radius: var(--pk-radius); cursor: pointer; }
.wb-tag label:hover { background: var(--pk-hover); }
.wb-tag input { flex: none; margin: 0; accent-color: var(--pk-accent); }
.wb-tag span, .wb-filtered span { flex: 1; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.wb-tag small { color: var(--pk-muted); font-size: 12px; font-variant-numeric: tabular-nums; }
.wb-tag[data-choice="exclude"] span { color: var(--pk-muted); text-decoration: line-through; }
.wb-tag [aria-pressed="true"] { background: var(--pk-danger-soft); color: var(--pk-danger); }
.wb-filtered { display: flex; align-items: center; width: 100%; border-radius: var(--pk-radius); font-size: 12px; }
.wb-filtered[data-active] { margin-top: 6px; padding-left: 8px; }
.wb-affected { order: 1; width: 100%; font-size: 12px; }
.wb-affected p { max-height: 30vh; margin: 6px 0 0; padding: 5px 8px; overflow-y: auto; border-radius: var(--pk-radius); white-space: pre-wrap; overflow-wrap: anywhere; scrollbar-width: thin; }
.wb-affected [data-fault] { background: var(--pk-danger-soft); color: var(--pk-danger); }
.wb-link, .wb-link:hover { background: none; color: var(--pk-accent); font-size: 12px; font-weight: 600; }
.wb-link:hover { text-decoration: underline; }
.wb-link[aria-disabled="true"] { color: var(--pk-muted); font-weight: 400; text-decoration: none; cursor: default; }
.wb-status { margin: 0; padding: 0 14px; color: var(--pk-muted); font-size: 12px; }
.wb-lists { display: flex; flex: 1; min-height: 0; }
.wb-lists > div { flex: 1; min-width: 0; padding: 2px 8px 16px; overflow-y: auto; scrollbar-width: thin; }

${TREE_CSS}
.wb-problems { flex: none; border-top: 1px solid var(--pk-border); background: var(--pk-danger-soft); }
.wb-problems summary { padding: 8px 12px; color: var(--pk-danger); font-weight: 600; cursor: pointer; }
.wb-problems ul { max-height: 30vh; margin: 0; padding: 0 12px; overflow-y: auto; list-style: none; scrollbar-width: thin; }
.wb-problems li { margin-bottom: 10px; font-size: 12px; overflow-wrap: anywhere; }
.wb-problems code { display: block; font: 600 11px/1.6 var(--pk-mono); }
[hidden]:has(.wb-problems) ~ * #wb-toggle { background: var(--pk-danger-soft); color: var(--pk-danger); }

.wb-main, .wb-work { display: flex; flex: 1; flex-direction: column; min-width: 0; min-height: 0; }
.wb-right .wb-main { flex-direction: row; }
.wb-bar {
  display: flex; flex: none; align-items: center; gap: 2px; min-height: 44px; padding: 0 8px;
  border-bottom: 1px solid var(--pk-border); background: var(--pk-bg);
}
.wb-bar.wb-bare > :not(#wb-toggle, .wb-place) { display: none; }
.wb-bar > [aria-disabled="true"] { background: none; color: var(--pk-muted); opacity: 0.45; cursor: default; }
.wb-place { display: flex; flex: 1 1 0; gap: 0.35em; min-width: 64px; margin: 0 8px; font: inherit; white-space: nowrap; }
.wb-place[data-unseen] { opacity: 0; }
.wb-place > * { overflow: hidden; text-overflow: ellipsis; }
.wb-place span { color: var(--pk-muted); }
.wb-place b { flex: none; max-width: 100%; font-weight: 600; }
.wb-tools { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 3px; min-width: 0; }
.wb-tools .pk-tools { display: contents; }
.wb-tools select { max-width: 160px; }
.wb-tools:not(:empty) { margin: 6px 4px 6px 0; padding-right: 6px; border-right: 1px solid var(--pk-border); }
.wb-zoom { position: relative; flex: 1; height: 100%; min-height: 0; overflow: clip; }
.wb-zoom > .wb-stage { position: absolute; top: 0; left: 0; width: 100%; height: 100%; transform-origin: 0 0; }
.wb-stage iframe { display: block; width: 100%; height: 100%; border: 0; background: var(--wb-preview, #fff); color-scheme: light; }
.wb-panels { position: relative; flex: none; border-top: 1px solid var(--pk-border); }
.wb-right .wb-panels { border-top: 0; border-left: 1px solid var(--pk-border); }
.wb-right .pk-panels-bar { height: 44px; }
.wb-panels .pk-panels-end { flex: none; }
.wb-panels .pk-panels-end .pk-button:not(:hover) { background: none; color: var(--pk-muted); }

.wb-narrow .wb-sidebar { position: absolute; inset: 0 auto 0 0; z-index: 4; width: min(320px, 86vw); }
.wb-narrow .wb-row { height: 36px; }
.wb-narrow .wb-wide-only, .wb-narrow .wb-place span { display: none; }
.wb-narrow .pk-menu-button > :first-child:not(.pk-menu-name) + .pk-menu-value { display: none; }
.wb-app:not(.wb-tight) .wb-place { min-width: 100px; }
.wb-tight .wb-bar { flex-wrap: wrap; padding-top: 6px; }
.wb-tight .wb-tools:not(:empty) { order: 1; width: 100%; margin: 2px 0 6px; padding: 0; border: 0; }
@media (pointer: coarse) {
  .wb-tight .wb-tools { flex-wrap: nowrap; ${scrollSideways('var(--pk-bg)')} }
  .wb-tight .wb-tools :is(select, .vp-size) { flex: none; }
}
.wb-backdrop { position: absolute; inset: 0; z-index: 3; background: #0007; }
@media (forced-colors: active) {
  .wb-row[aria-selected="true"] { outline: 1px solid; outline-offset: -1px; }
}
`;
