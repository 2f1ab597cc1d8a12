export const PANEL_CSS = `
.pkr { display: flex; flex-direction: column; min-height: 100%; padding-bottom: 12px; }
.pkr-bar {
  position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; align-items: center; gap: 4px 10px;
  min-height: 37px; padding: 4px 8px; border-bottom: 1px solid var(--pk-border); background: var(--pk-bg);
}
.pkr-bar label { display: inline-flex; align-items: center; gap: 6px; min-height: var(--pk-target); }
.pkr-bar input { margin: 0; accent-color: var(--pk-accent); }
.pkr-bar .pkr-main { padding: 0 10px; border: 1px solid var(--pk-border); color: var(--pk-text); }
.pkr-main::before { content: ""; width: 10px; height: 10px; border-radius: 50%; background: var(--pk-danger); forced-color-adjust: none; }
.pkr-main[data-stops="true"]::before { border-radius: 2px; }
.pkr-main[aria-disabled="true"] { opacity: 0.6; cursor: progress; }
.pkr-end { display: flex; gap: 4px; margin-left: auto; }
.pkr-status {
  padding: 0 8px; border-radius: 4px; font-size: 12px; font-weight: 600; line-height: 20px;
  background: var(--pk-accent-soft); color: var(--pk-accent);
}
.pkr-status:empty { position: absolute; padding: 0; }
.pkr-status[data-status="passed"] { background: light-dark(#e3f5e8, #17331f); color: light-dark(#136c35, #8fd69e); }
.pkr-status:is([data-status="failed"], [data-status="recording"]) { background: var(--pk-danger-soft); color: var(--pk-danger); }
.pkr-hint, .pkr-problem, .pkr-notes, .pkr-save { margin: 10px 12px 0; }
.pkr-hint, .pkr-notes { color: var(--pk-muted); }
.pkr-notes { padding-left: 16px; overflow-wrap: anywhere; }
.pkr-problem { color: var(--pk-danger); white-space: pre-wrap; overflow-wrap: anywhere; }
.pkr-save { display: flex; flex-wrap: wrap; align-items: start; gap: 6px; scroll-margin-top: 100px; }
.pkr-save .pk-save { display: contents; }
.pkr-save [role="alert"] { order: 1; }
.pkr-save > .pk-button { padding: 0 10px; border: 1px solid var(--pk-border); color: var(--pk-text); }

.pkr-code, .pkr code { font: 12px/24px var(--pk-mono); font-variant-ligatures: none; }
.pkr p code { line-height: 1; }
.pkr-code {
  margin: 10px 12px 0; padding: 4px 0; border: 1px solid var(--pk-border);
  border-radius: var(--pk-radius); background: var(--pk-surface);
}
.pkr-line { display: flex; align-items: start; padding: 0 4px 0 10px; scroll-margin: 76px 0 56px; }
.pkr-line code { flex: 1; min-width: 0; padding-left: 4ch; text-indent: -4ch; white-space: pre-wrap; overflow-wrap: anywhere; }
.pkr-line:has(button) code { padding-block: calc(var(--pk-target) / 2 - 12px); }
.pkr-line[data-frame] { color: var(--pk-muted); }
.pkr-line[data-failed="true"] { background: var(--pk-danger-soft); }
.pkr-line:has(button):hover { background: var(--pk-hover); }
.pkr-line .pk-button { min-width: var(--pk-target); height: 24px; padding: 0; user-select: none; }
.pkr-text { color: light-dark(#136c35, #8fd69e); }
.pkr-code .pkr-problem { margin: 0; padding: 0 10px 6px calc(10px + 4ch); line-height: 1.6; background: var(--pk-danger-soft); }
@media (hover: hover) {
  .pkr-line:not(:hover, :focus-within, [data-failed="true"]) .pk-button { opacity: 0; }
}
`;
