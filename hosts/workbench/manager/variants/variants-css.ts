import { GAP, LABEL_HEIGHT } from './compute-layout.ts';

export const VARIANTS_CSS = `
.wb-zoom:has(> .wb-variants) > .wb-stage { visibility: hidden; }
.wb-variants { position: absolute; inset: 0; display: flex; flex-direction: column; background: var(--pk-hover); }
.wb-variant-bar {
  display: flex; flex: none; gap: 8px; max-height: 40%; padding: 5px 8px; overflow-y: auto; scrollbar-width: thin;
  border-bottom: 1px solid var(--pk-border); background: var(--pk-surface);
}
.wb-variant-axes, .wb-variant-axis { display: flex; flex-wrap: wrap; align-items: center; min-width: 0; }
.wb-variant-axes { flex: 1; gap: 2px 14px; height: fit-content; }
.wb-variant-axis { gap: 2px 4px; margin: 0; padding: 0; border: 0; }
.wb-variant-value { height: 24px; padding: 0 9px; border: 1px dashed var(--pk-muted); border-radius: 18px; font-size: 12px; }
.wb-variant-value[aria-pressed="true"] { border: 1px solid transparent; }
.wb-variant-value[aria-disabled] { cursor: default; }
.wb-variant-value span { max-width: 160px; overflow: hidden; text-overflow: ellipsis; }
.wb-variant-key { margin: 0 0 0 auto; padding: 3px 6px; color: var(--pk-muted); font-size: 12px; overflow-wrap: anywhere; }
.wb-variant-key b { color: var(--pk-accent); font-weight: 600; }
.wb-variant-notes { flex: none; margin: 0; background: var(--pk-accent-soft); font-size: 12px; }
.wb-variant-notes:not(:empty) { padding: 5px 14px; }

.wb-variant-grid {
  display: flex; flex: 1; flex-wrap: wrap; grid-auto-rows: minmax(124px, 1fr); gap: ${GAP}px; min-height: 0;
  padding: ${GAP}px; overflow: auto; scrollbar-width: thin; scrollbar-gutter: stable; scroll-padding: ${GAP + LABEL_HEIGHT}px;
}
.wb-variant-grid:focus-visible { outline: none; }
.wb-variant-grid[data-sized] { grid-auto-rows: max-content; place-content: start safe center; align-items: start; }
.wb-variant {
  display: flex; flex: none; flex-direction: column; min-width: 0; overflow: clip; container-type: inline-size;
  border-radius: var(--pk-radius) var(--pk-radius) 0 0; background: var(--pk-bg); box-shadow: 0 0 0 1px var(--pk-border);
}
.wb-variant[data-marked] { box-shadow: 0 0 0 2px var(--pk-accent); }
.wb-variant-label {
  display: flex; flex: none; align-items: center; gap: 6px; height: ${LABEL_HEIGHT}px; margin: 0; padding: 0 8px;
  border: 0; border-bottom: 1px solid var(--pk-border); background: none; color: inherit;
  font: inherit; font-size: 12px; white-space: nowrap; text-align: start; cursor: pointer;
}
.wb-variant-label::before { content: ""; flex: none; width: 10px; height: 10px; border: 1.5px solid var(--pk-muted); border-radius: 50%; }
.wb-variant-label:hover { background: var(--pk-surface); }
.wb-variant-label[aria-pressed="true"] { background: var(--pk-accent-soft); color: var(--pk-accent); cursor: default; }
.wb-variant-label[aria-pressed="true"]::before { border: 5px solid; }
.wb-variant-label :is(b, small) { overflow: hidden; text-overflow: ellipsis; }
.wb-variant-label b { font-weight: 600; }
.wb-variant-label small { flex: 1 1 0; color: var(--pk-muted); font-size: 11px; font-variant-numeric: tabular-nums; }
.wb-variant-label em { flex: none; color: var(--pk-muted); font-size: 11px; font-style: normal; }
.wb-variant-label [data-status="failed"] { padding: 0 6px; border-radius: 8px; background: var(--pk-danger-soft); color: var(--pk-danger); font-weight: 600; }
.wb-variant-frame { position: relative; flex: 1; overflow: clip; }
.wb-variant-frame > div { position: absolute; top: 0; left: 0; transform-origin: 0 0; }
.wb-variant iframe { display: block; width: 100%; height: 100%; border: 0; background: var(--wb-preview, #fff); color-scheme: light; }
@container (max-width: 164px) {
  .wb-variant-label { gap: 4px; padding: 0 5px; }
  .wb-variant-label small { visibility: hidden; }
}
@media (forced-colors: active) {
  .wb-variant { outline: 1px solid; }
  .wb-variant[data-marked] { outline: 3px solid Highlight; }
}
`;
