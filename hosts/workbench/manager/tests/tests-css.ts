const GREEN = 'light-dark(#17753a, #6fd391)';

/** The panel only shows beside the sidebar's foot, so it uses these buttons too. */
export const SIDEBAR_CSS = `
.wb-tests-button { gap: 3px; padding: 0 9px; border: 1px solid var(--pk-border); background: var(--pk-bg); color: var(--pk-text); font-size: 12px; font-weight: 550; }
.wb-tests-button > svg { margin-left: -4px; }
.wb-tests-button[aria-disabled="true"] { background: none; color: var(--pk-muted); cursor: default; }
.wb-tests-link { padding: 0; border: 0; background: none; color: var(--pk-accent); font: inherit; text-align: left; text-decoration: underline; overflow-wrap: anywhere; cursor: pointer; }
.wb-tests-link:focus-visible { outline-offset: 1px; }

.wb-tests { position: relative; flex: none; border-top: 1px solid var(--pk-border); }
.wb-tests progress { position: absolute; inset: -1px 0 auto; width: 100%; height: 2px; border: 0; background: var(--pk-border); appearance: none; }
.wb-tests progress::-webkit-progress-bar { background: none; }
.wb-tests progress::-webkit-progress-value { background: var(--pk-accent); }
.wb-tests progress::-moz-progress-bar { background: var(--pk-accent); }
.wb-tests-bar { display: flex; align-items: center; gap: 4px; padding: 7px 10px 7px 14px; }
.wb-tests-bar b { font-weight: 600; }
.wb-tests-bar span { flex: 1; margin-left: 4px; overflow: hidden; color: var(--pk-muted); font-size: 12px; font-variant-numeric: tabular-nums; white-space: nowrap; text-overflow: ellipsis; }
.wb-tests-bar .wb-tests-button { min-width: 72px; }
.wb-tests-sums { display: flex; flex-wrap: wrap; gap: 0 2px; padding: 4px 8px 0; }
.wb-tests-sums .pk-button { gap: 3px; height: 24px; font-size: 12px; font-variant-numeric: tabular-nums; }
.wb-tests-sums .wb-mark { margin: 0 0 0 -2px; }
.wb-tests-faults { max-height: 25vh; margin: 0; padding: 0 12px; overflow-y: auto; background: var(--pk-danger-soft); font-size: 12px; list-style: none; scrollbar-width: thin; }
.wb-tests-faults li { margin: 8px 0; white-space: pre-wrap; overflow-wrap: anywhere; }
.wb-tests-faults code { display: block; font: 600 11px/1.6 var(--pk-mono); }
.wb-tests-faults kbd { display: block; margin-top: 6px; padding: 5px 8px; border-radius: var(--pk-radius); background: var(--pk-bg); font: 11px/1.6 var(--pk-mono); -webkit-user-select: all; user-select: all; }
.wb-tests-faults kbd span { display: inline-block; }

.wb-run { display: none; flex: none; margin-left: 2px; padding: 4px; border-radius: var(--pk-radius); color: var(--pk-muted); }
.wb-run:hover { background: var(--pk-bg); color: var(--pk-accent); }
.wb-row:is(:hover, :focus-visible) > .wb-run { display: flex; }
.wb-run:last-child { margin-right: 20px; }
@media (hover: none) {
  .wb-row:is(:focus, [aria-selected="true"]) > .wb-run { display: flex; padding: 8px; }
}
`;

export const PANEL_CSS = `
.wb-result { display: grid; gap: 8px; padding: 10px 12px; }
.wb-result p { margin: 0; }
.wb-result header { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; }
.wb-result header p { flex: 1 1 auto; color: var(--pk-muted); }
.wb-result b { font-weight: 600; }
.wb-result [data-outcome="failed"], .wb-result [data-sign="+"], .wb-result [role="alert"] { color: var(--pk-danger); }
.wb-result [data-outcome="passed"], .wb-result [data-sign="-"] { color: ${GREEN}; }
.wb-result pre { margin: 0; padding: 8px 10px; border-radius: var(--pk-radius); background: var(--pk-surface); font: 12px/1.5 var(--pk-mono); white-space: pre-wrap; overflow-wrap: anywhere; }
.wb-result pre[data-failure] { background: var(--pk-danger-soft); }
.wb-result-frames { display: flex; flex-wrap: wrap; gap: 0 16px; font: 12px/1.5 var(--pk-mono); }
.wb-result-frames button { min-height: var(--pk-target); }
.wb-result-note { color: var(--pk-muted); font-size: 12px; }
`;
