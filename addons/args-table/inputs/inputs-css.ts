export const INPUTS_CSS = `
.pkt-input { --pkt-field: max(28px, var(--pk-target)); flex: 1; min-width: 0; max-width: 520px; accent-color: var(--pk-accent); }
.pkt-input .pk-input { display: block; width: 100%; }
.pkt-input .pk-input:hover:enabled { border-color: var(--pk-muted); }
.pkt-input .pk-input:focus-visible { outline-offset: -1px; }
.pkt-input .pk-input:disabled { background-color: var(--pk-surface); color: var(--pk-muted); opacity: 1; }
.pkt-input :disabled { cursor: not-allowed; }
.pkt-input .pk-input[aria-invalid="true"]:enabled { border-color: var(--pk-danger); outline-color: var(--pk-danger); }
.pkt-input textarea.pk-input {
  height: auto; max-height: 240px; padding: calc(var(--pkt-field) / 2 - 10px) 8px; line-height: 18px;
  field-sizing: content; resize: none;
}
.pkt-input textarea.pkt-json { font: 12px/18px var(--pk-mono); }
.pkt-input textarea.pkt-json::placeholder { font: 13px/18px var(--pk-font); }
.pkt-input select.pk-input { text-overflow: ellipsis; }
.pkt-input select.pk-input[multiple] { height: auto; padding: 3px; overflow-y: auto; }
.pkt-input :is(select.pkt-unset, [type="datetime-local"][value=""]:not(:focus)) { color: var(--pk-input-muted, var(--pk-muted)); }
.pkt-input option { padding: 2px 5px; border-radius: 3px; color: var(--pk-input-text, var(--pk-text)); }
.pkt-input p { margin: 0; padding: 5px 0 0; }
.pkt-note { color: var(--pk-muted); font-variant-numeric: tabular-nums; }
.pkt-error { color: var(--pk-danger); font-size: 12px; }

.pkt-input:has(.pkt-members) { max-width: 900px; }
.pkt-object { display: flex; flex-wrap: wrap; align-items: start; gap: 8px 12px; }
.pkt-object > * { flex: 1 1 220px; min-width: 0; }
.pkt-object > .pkt-members { flex-basis: 280px; }
.pkt-members { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); gap: 4px 8px; min-width: 0; margin: 0; padding: 0; border: 0; }
.pkt-member { display: contents; }
.pkt-member > span { padding: calc(var(--pkt-field) / 2 - 9px) 0; color: var(--pk-muted); line-height: 18px; overflow-wrap: anywhere; }
.pkt-member:has(.pkt-members) > * { grid-column: 1 / -1; }
.pkt-member .pkt-members { padding-left: 10px; border-left: 1px solid var(--pk-border); }
.pkt-members > button { grid-column: 1 / -1; justify-self: start; min-height: var(--pk-target); padding: 0; border: 0; background: none; color: var(--pk-accent); font: inherit; cursor: pointer; }

.pkt-switch { display: inline-flex; align-items: center; gap: 8px; min-height: var(--pkt-field); vertical-align: top; cursor: pointer; }
.pkt-switch input {
  appearance: none; flex: none; width: 32px; height: 18px; margin: 0; padding: 2px;
  border: 1px solid var(--pk-muted); border-radius: 9px; background: var(--pk-switch-bg, var(--pk-surface)); cursor: inherit;
}
.pkt-switch input::before {
  content: ""; display: block; width: 12px; height: 12px; border: 6px solid var(--pk-switch-off, var(--pk-muted)); border-radius: 50%;
}
.pkt-switch input:checked { border-color: var(--pk-accent); background: var(--pk-accent); }
.pkt-switch input:checked::before { border-color: var(--pk-switch-on, var(--pk-on-accent)); translate: 14px; }
.pkt-switch input:disabled { opacity: 0.5; }
@media (prefers-reduced-motion: no-preference) {
  .pkt-switch input::before { transition: translate 0.12s; }
}

.pkt-choices { display: flex; flex-direction: column; align-items: flex-start; min-width: 0; margin: 0; padding: 2px 0; border: 0; }
.pkt-choices.pkt-inline { flex-flow: row wrap; column-gap: 16px; }
.pkt-choices label { display: flex; align-items: center; gap: 7px; min-height: var(--pk-target); cursor: pointer; }
.pkt-choices input { flex: none; width: 14px; height: 14px; margin: 0; }
.pkt-range { display: flex; align-items: center; gap: 12px; height: var(--pkt-field); }
.pkt-range input { flex: 1; min-width: 0; height: var(--pk-target); margin: 0; }
.pkt-range span { min-width: 9ch; text-align: right; white-space: nowrap; }
.pkt :is(.pkt-switch, .pkt-choices, .pkt-range, .pkt-presets) :focus-visible { outline-offset: 2px; }

.pkt-color { display: grid; grid-template-columns: var(--pkt-field) minmax(0, 1fr); gap: 6px; }
.pkt-swatch {
  position: relative; width: var(--pkt-field); height: var(--pkt-field); margin: 0; padding: 0; border: 0; border-radius: var(--pk-radius);
  background: repeating-conic-gradient(var(--pk-border) 0 25%, var(--pk-bg) 0 50%) 0 0 / 8px 8px;
  forced-color-adjust: none; cursor: pointer;
}
.pkt-swatch > * { position: absolute; inset: 0; width: 100%; height: 100%; border-radius: inherit; }
.pkt-swatch span { box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--pk-text) 22%, transparent); }
.pkt-swatch input { opacity: 0; cursor: inherit; }
.pkt-swatch:has(:focus-visible) { outline: 2px solid var(--pk-accent); outline-offset: 1px; }
.pkt-presets { display: flex; flex-wrap: wrap; gap: 6px; grid-column: 2; }
.pkt-presets .pkt-swatch { width: calc(var(--pk-target) - 4px); height: calc(var(--pk-target) - 4px); border-radius: 50%; }
.pkt-presets [aria-pressed="true"] { box-shadow: 0 0 0 2px var(--pk-bg), 0 0 0 3px var(--pk-text); }

.pkt-input [type="file"] { width: 100%; color: var(--pk-muted); font: inherit; }
.pkt-input ::file-selector-button {
  height: var(--pkt-field); margin-right: 10px; padding: 0 10px; border: 1px solid var(--pk-button-border, var(--pk-border)); border-radius: var(--pk-radius);
  background: var(--pk-button-bg, var(--pk-surface)); color: var(--pk-button-text, var(--pk-text)); font: inherit; cursor: pointer;
}
@media (pointer: coarse) {
  .pkt-input textarea.pkt-json { font-size: 16px; }
}
`;
