export const PANEL_CSS = `
.pkp { container-type: inline-size; padding-bottom: 8px; }
.pkp-bar {
  position: sticky; top: 0; z-index: 1; display: flex; align-items: center; gap: 10px;
  padding: 4px 8px 4px 12px; border-bottom: 1px solid var(--pk-border); background: var(--pk-bg);
}
.pkp-bar .pkp-muted { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.pkp-buttons { display: flex; gap: 2px; margin-left: auto; }
.pkp-buttons .pk-button { height: 26px; }
.pkp-status {
  padding: 0 8px; border-radius: 4px; font-size: 12px; font-weight: 600; line-height: 20px;
  background: var(--pk-accent-soft); color: var(--pk-accent);
}
.pkp-status[data-status="passed"] { background: light-dark(#e3f5e8, #17331f); color: light-dark(#136c35, #8fd69e); }
.pkp-status[data-status="failed"] { background: var(--pk-danger-soft); color: var(--pk-danger); }
.pkp-muted, .pkp-hint { color: var(--pk-muted); }
.pkp-hint { margin: 12px; }
.pkp pre, .pkp dd, .pkp code { font: 12px/1.6 var(--pk-mono); font-variant-ligatures: none; }
.pkp pre, .pkp dd { margin: 0; white-space: pre-wrap; overflow-wrap: anywhere; }

.pkp-steps { margin: 6px 12px 0; padding: 0; list-style: none; }
.pkp-steps .pkp-steps { margin: 0 0 0 7px; padding-left: 14px; border-left: 1px solid var(--pk-border); }
.pkp-step { display: flex; gap: 8px; padding: 3px 0; overflow-wrap: anywhere; }
.pkp-step .pkp-icon { height: 19px; align-items: center; }
.pkp-step[data-status="failed"] { color: var(--pk-danger); font-weight: 600; }
.pkp-step:is([data-status="unfinished"], [data-status="waiting"]) { color: var(--pk-muted); }

.pkp-call { display: flex; align-items: start; margin: 0 -4px; padding-left: 4px; border-radius: 4px; }
.pkp-call:hover, .pkp-call:focus-within { background: var(--pk-hover); }
.pkp-call .pkp-icon { height: var(--pk-target); align-items: center; }
.pkp-code { flex: 1; min-width: 0; padding-block: calc(var(--pk-target) / 2 - 10px); padding-inline: 8px 4px; overflow-wrap: anywhere; }
.pkp-code b { font-weight: 600; }
.pkp-call:is([data-query], [data-status="waiting"], [data-status="unfinished"]) { color: var(--pk-muted); }
.pkp-call[data-status="failed"] { color: var(--pk-danger); }
.pkp-note { margin-left: 8px; color: var(--pk-muted); font-size: 12px; }
.pkp-call .pk-button { min-width: max(26px, var(--pk-target)); height: 24px; padding: 0; scroll-margin: 40px 0 4px; }
@media (hover: hover) {
  .pkp-call:not(:hover, :focus-within) .pk-button { opacity: 0; }
}
.pkp-pause {
  display: flex; align-items: center; gap: 8px; scroll-margin: 72px 0 56px;
  color: var(--pk-accent); font-size: 11px; font-weight: 600; line-height: 18px;
}
.pkp-pause::after { content: ""; flex: 1; border-top: 2px solid; }

.pkp-failure { display: grid; gap: 8px; padding: 10px 12px; border-bottom: 1px solid var(--pk-border); }
.pkp-failure:last-child { border: 0; }
.pkp-failed { scroll-margin-top: calc(var(--pk-target) + 16px); }
.pkp-failed .pkp-failure { padding: 2px 0 6px 22px; }
.pkp-message strong { color: var(--pk-danger); }
.pkp summary { width: fit-content; padding: calc(var(--pk-target) / 2 - 10px) 4px; border-radius: 4px; color: var(--pk-muted); cursor: pointer; }
.pkp-values { display: grid; grid-template-columns: 1fr 1fr; gap: 8px; margin: 0; }
.pkp-values > div {
  min-width: 0; padding: 6px 10px; border: 1px solid var(--pk-border);
  border-radius: var(--pk-radius); background: var(--pk-surface);
}
.pkp-values dt { color: var(--pk-muted); font-size: 12px; font-weight: 600; }
.pkp-values dd > div { min-height: 1lh; }
.pkp-values mark { padding: 1px 0; border-radius: 2px; color: inherit; background: light-dark(#c9edd3, #1d4529); }
.pkp-values [data-side="Actual"] mark { background: light-dark(#fbd5d5, #5a2429); }
@container (width <= 480px) {
  .pkp-values { grid-template-columns: 1fr; }
  .pkp-buttons .pk-button { gap: 0; width: 32px; font-size: 0; }
}
`;
