export const PAGES_CSS = `
.rv-main { display: flex; flex: 1; flex-direction: column; min-width: 0; container-type: inline-size; }
.rv-position { font-size: 12px; font-variant-numeric: tabular-nums; }
.rv-page { flex: 1; min-height: 0; padding: 0 20px 8px; overflow-y: auto; scrollbar-gutter: stable; scrollbar-width: thin; }

.rv-intro { display: grid; gap: 2px; padding: 20px 0 16px; overflow-wrap: anywhere; }
.rv-intro > p { max-width: 640px; }
.rv-intro h2 { font-size: 20px; font-weight: 650; letter-spacing: -0.01em; }
.rv-intro > p, .rv-lead > p { color: var(--pk-muted); }
.rv-intro[data-empty="true"] { place-content: center; justify-items: center; min-height: 85%; text-align: center; }
.rv-seal { display: flex; margin-bottom: 10px; padding: 12px; border-radius: 50%; background: var(--pk-hover); color: var(--pk-muted); }
.rv-seal[data-clean="true"] { background: var(--rv-good-soft); color: var(--rv-good); }
.rv-seal svg { width: 28px; height: 28px; }
.rv-tally { display: flex; flex-wrap: wrap; gap: 6px; margin-top: 10px; }
[data-empty="true"] .rv-tally { justify-content: center; }
.rv-tally a { display: flex; align-items: center; gap: 5px; height: max(26px, var(--pk-target)); padding: 0 10px; border: 1px solid var(--pk-border); border-radius: 18px; }
.rv-tally a:hover { background: var(--pk-hover); }
.rv-notes { display: grid; gap: 4px; margin-top: 12px; padding: 8px 12px; border-radius: var(--pk-radius); background: var(--rv-warning-soft); text-align: left; }
[data-empty="true"] .rv-notes { max-width: 640px; }
.rv-notes li { display: flex; gap: 8px; }
.rv-notes svg { flex: none; margin-top: 1px; color: var(--rv-warning); }
.rv-lead { display: flex; align-items: center; gap: 12px; padding: 16px 0; }
.rv-lead > :first-child { flex: 1; min-width: 0; }

.rv-cards { position: relative; }
.rv-cards > li { position: absolute; }
.rv-cards a { display: block; height: 100%; overflow: hidden; border: 1px solid var(--pk-border); border-radius: 8px; }
.rv-cards a:hover { border-color: var(--pk-accent); }
.rv-cards a:focus-visible { outline-offset: 0; }
.rv-cards .rv-summary { justify-content: flex-start; padding: 9px 12px 0; }
.rv-cards li:has(.rv-accept) .rv-summary > :nth-child(-n + 2) { margin-right: 104px; }
.rv-cards .rv-accept { position: absolute; top: 11px; right: 11px; }
.rv-pictured {
  position: absolute; bottom: 1px; left: 1px; max-width: 80%; padding: 0 8px; overflow: hidden; border-radius: 0 4px 0 7px;
  background: var(--pk-surface); color: var(--pk-muted); font-size: 11px; line-height: 18px; white-space: nowrap; text-overflow: ellipsis;
}
.rv-no-crops {
  display: grid; place-content: safe center; padding: 12px 16px; overflow: hidden;
  border-top: 1px solid var(--pk-border); background: var(--pk-surface); color: var(--pk-muted);
}

.rv-details { display: flex; align-items: flex-start; gap: 12px; }
.rv-details > div { display: flex; flex: 1; flex-wrap: wrap; align-items: baseline; gap: 2px 14px; min-width: 0; padding-top: 5px; }
.rv-details a { min-width: 0; }
.rv-details a:hover { text-decoration: underline; }
.rv-details .rv-name { flex-wrap: wrap; row-gap: 0; }
.rv-details .rv-name > * { white-space: normal; overflow-wrap: anywhere; }
.rv-details [data-form="lines"] { order: 1; width: 100%; padding-bottom: 4px; }
.rv-details .rv-facts { margin-left: auto; }
.rv-kind { flex: none; min-width: 64px; margin-top: 5px; padding: 0 6px; border-radius: 4px; background: var(--pk-hover); color: var(--pk-muted); font-size: 11px; line-height: 18px; text-align: center; }
.rv-causes { position: relative; flex: none; max-height: 30%; overflow-y: auto; border-top: 1px solid var(--pk-border); scrollbar-width: thin; }
.rv-causes li { padding: 5px 8px 5px 12px; }
.rv-causes li + li { border-top: 1px solid var(--pk-border); }
.rv-causes li[aria-current="true"] { background: var(--pk-surface); box-shadow: inset 3px 0 var(--pk-accent); }
.rv-causes > button { margin: 4px 6px; }
.rv-causes[data-main="true"] { max-height: 55%; border-top: 0; border-bottom: 1px solid var(--pk-border); }
[data-main="true"] li[aria-current="true"] { padding-block: 12px; }
:is(.rv-lead, [data-main="true"] [aria-current="true"]) .rv-values { order: 1; width: 100%; padding-top: 4px; }
:is(.rv-lead, [data-main="true"] [aria-current="true"], .rv-no-crops) [data-form="line"]:not([data-fault="true"]) { font-size: 17px; line-height: 26px; }

.rv-modes { position: relative; display: flex; flex: none; height: max(34px, var(--pk-target)); padding: 0 4px; overflow-x: auto; border-bottom: 1px solid var(--pk-border); scrollbar-width: none; }
.rv-modes [aria-pressed="true"] { color: var(--pk-text); box-shadow: inset 0 -2px var(--pk-accent); }
.rv-modes small { color: var(--pk-muted); font-size: 12px; font-weight: 400; }
.rv-verdict { flex: none; max-height: 25%; padding: 8px 12px; overflow-y: auto; border-bottom: 1px solid var(--pk-border); overflow-wrap: anywhere; }
.rv-verdict b { margin-right: 6px; }
.rv-verdict span { white-space: pre-wrap; }
.rv-verdict[data-status="broken"] { background: var(--pk-danger-soft); > b { color: var(--pk-danger); } }
.rv-verdict[data-status="unstable"] { background: var(--rv-warning-soft); > b { color: var(--rv-warning); } }
.rv-verdict[data-status="added"] { background: var(--rv-good-soft); > b { color: var(--rv-good); } }
.rv-no-stage { display: grid; flex: 1; place-content: center; background: var(--pk-surface); color: var(--pk-muted); }

.rv-footer { flex: none; border-top: 1px solid var(--pk-border); background: var(--pk-surface); }
.rv-progress, .rv-record { display: flex; align-items: center; gap: 6px 10px; padding: 6px 8px 6px 14px; }
.rv-progress > span { flex: none; font-variant-numeric: tabular-nums; }
.rv-progress > p { flex: 1; color: var(--pk-muted); text-align: right; overflow-wrap: anywhere; }
.rv-progress b { color: var(--pk-danger); }
.rv-progress progress { flex: none; width: 72px; height: 6px; overflow: hidden; border: 0; border-radius: 3px; background: var(--pk-border); appearance: none; }
.rv-progress ::-webkit-progress-bar { background: none; }
.rv-progress ::-webkit-progress-value { background: var(--rv-good); }
.rv-progress ::-moz-progress-bar { background: var(--rv-good); }
.rv-record { flex-wrap: wrap; column-gap: 6px; border-bottom: 1px solid var(--pk-border); background: var(--pk-accent-soft); }
.rv-record p { margin-right: auto; padding-right: 6px; }
.rv-record pre {
  flex: 1 1 200px; min-width: 0; margin: 0; padding: 0 8px; overflow-x: auto; scrollbar-width: none; user-select: all;
  border: 1px solid var(--pk-border); border-radius: var(--pk-radius); background: var(--pk-bg);
  font: 12px/max(26px, var(--pk-target) - 2px) var(--pk-mono);
}

@container (max-width: 620px) {
  .rv-bar { flex-wrap: wrap; padding-block: 6px; }
  .rv-page { padding-inline: 12px; }
  .rv-kind { display: none; }
  .rv-details .rv-facts { width: 100%; margin: 0; }
}
[data-narrow="true"] .rv-progress progress { display: none; }
[data-narrow="true"] .rv-progress > p:not(:has(b)) { height: 1px; overflow: hidden; opacity: 0; }
@media (forced-colors: active) {
  .rv-modes [aria-pressed="true"] { border-bottom: 2px solid; }
}
`;
