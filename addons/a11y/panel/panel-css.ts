export const PANEL_CSS = `
.pky { container-type: inline-size; display: flex; flex-direction: column; height: 100%; }
.pky code { font: 12px/1.5 var(--pk-mono); font-variant-ligatures: none; }
.pky-bar {
  position: relative; display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 2px;
  padding: 4px 8px; border-bottom: 1px solid var(--pk-border);
}
.pky-bar .pk-button { height: 26px; }
.pky-bar [aria-disabled="true"] { background: none; color: var(--pk-muted); opacity: 0.5; cursor: default; }
.pky-kind { padding: 0 8px; }
.pky-count { min-width: 1ch; font-weight: 650; font-variant-numeric: tabular-nums; }
.pky-status { flex: 1; color: var(--pk-muted); font-size: 12px; text-align: right; }
.pky-status > span { padding: 0 8px; }
.pky-status:not([data-status="checking"]) > span {
  position: absolute; width: 1px; height: 1px; padding: 0; overflow: hidden; clip-path: inset(50%);
}

.pky-list { position: relative; flex: 1; min-height: 0; margin: 0; padding: 0; overflow: auto; list-style: none; }
.pky-list > li { border-bottom: 1px solid color-mix(in srgb, var(--pk-border) 60%, transparent); }
.pky-finding, .pky-element > button {
  margin: 0; border: 0; background: none; color: inherit; font: inherit; text-align: left; cursor: pointer;
}
.pky-finding { display: flex; align-items: flex-start; gap: 8px; width: 100%; padding: 7px 12px 7px 8px; }
.pky-finding:hover { background: var(--pk-surface); }
.pky-finding svg { flex: none; height: 19px; margin-right: -2px; color: var(--pk-muted); }
.pky-finding[aria-expanded="true"] svg { rotate: 90deg; }
.pky-title { flex: 1; min-width: 0; font-weight: 550; overflow-wrap: anywhere; }
.pky-title code { display: inline-block; margin-left: 4px; color: var(--pk-muted); }
.pky-total { min-width: 76px; color: var(--pk-muted); font-size: 12px; line-height: 19px; text-align: right; white-space: nowrap; }
.pky-impact {
  padding: 0 7px; border-radius: 4px; background: var(--pk-hover); color: var(--pk-muted);
  font-size: 12px; font-weight: 600; line-height: 19px; text-transform: capitalize;
}
.pky-impact[data-impact="critical"] { background: var(--pk-danger); color: var(--pk-bg); }
.pky-impact[data-impact="serious"] { background: var(--pk-danger-soft); color: var(--pk-danger); }
.pky-impact[data-impact="moderate"] { background: light-dark(#fdf1d6, #3d3013); color: light-dark(#7a4b00, #f3c566); }

.pky-details { padding: 0 12px 10px 30px; overflow-wrap: anywhere; }
.pky-details p { margin: 0; color: var(--pk-muted); }
.pky-details a { color: var(--pk-accent); outline-offset: 1px; }
.pky-details > ol { display: grid; gap: 6px; margin: 8px 0 0; padding: 0; list-style: none; }
.pky-details > .pk-button { margin-top: 6px; color: var(--pk-accent); }
.pky-element {
  display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); scroll-margin: 8px;
  border: 1px solid var(--pk-border); border-radius: var(--pk-radius); overflow: clip;
}
.pky-element[data-chosen] { border-color: var(--pk-accent); }
.pky-element > button { display: flex; flex-direction: column; padding: 7px 10px; background: var(--pk-surface); }
.pky-element > button:hover { background: var(--pk-hover); }
.pky-element > button:focus-visible { border-radius: 5px; }
.pky-element > div { display: grid; align-content: start; gap: 4px; padding: 7px 10px; }
.pky .pky-selector { color: var(--pk-accent); font-weight: 600; }
.pky-advice strong { font-size: 12px; font-weight: 600; }
.pky-advice ul { margin: 0; padding-left: 16px; list-style: disc; }
.pky-related { font-size: 12px; }

.pky .pk-empty[role="alert"] strong { color: var(--pk-danger); }

@container (width <= 640px) {
  .pky-label, .pky-status > span {
    position: absolute; width: 1px; height: 1px; padding: 0; overflow: hidden; clip-path: inset(50%);
  }
  .pky-bar { gap: 0; padding: 4px; }
  .pky-kind { gap: 4px; padding: 0 6px; }
  .pky-total { min-width: 2ch; }
  .pky-title code { display: block; margin: 0; }
  .pky-details { padding-left: 12px; }
  .pky-element { grid-template-columns: minmax(0, 1fr); }
}
@media (forced-colors: active) {
  .pky-element[data-chosen] { border-width: 3px; }
}
`;
