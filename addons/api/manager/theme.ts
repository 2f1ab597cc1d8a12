/**
 * The colours, fonts and controls that hosts give to panels and tools, under the class `pk-theme`.
 * Colours follow the element's `color-scheme`. Every text colour passes WCAG AA on `--pk-bg`,
 * `--pk-surface` and `--pk-hover`. `--pk-target` is the least size of what can be pressed.
 */
export const THEME_CSS = `
.pk-theme {
  --pk-bg: light-dark(#ffffff, #16181d);
  --pk-surface: light-dark(#f6f7f9, #1d2027);
  --pk-hover: light-dark(#eceef2, #282c35);
  --pk-border: light-dark(#dfe2e8, #30353f);
  --pk-text: light-dark(#1c2029, #e6e8ed);
  --pk-muted: light-dark(#5a6272, #9ba3b3);
  --pk-accent: light-dark(#4146d6, #9ea5ff);
  --pk-accent-soft: light-dark(#ebecfd, #2a2d52);
  --pk-on-accent: light-dark(#ffffff, #14162b);
  --pk-danger: light-dark(#b42328, #ff9492);
  --pk-danger-soft: light-dark(#fdeeee, #3a1e21);
  --pk-radius: 6px;
  --pk-target: 24px;
  --pk-font: Inter, ui-sans-serif, system-ui, sans-serif;
  --pk-mono: ui-monospace, "JetBrains Mono", SFMono-Regular, Menlo, Consolas, monospace;
  color: var(--pk-text);
  font: 13px/1.45 var(--pk-font);
  scrollbar-color: color-mix(in srgb, var(--pk-muted) 45%, transparent) transparent;
}
.pk-theme, .pk-theme *, .pk-theme ::before, .pk-theme ::after { box-sizing: border-box; }
:where(.pk-theme) :focus-visible { outline: 2px solid var(--pk-accent); outline-offset: -2px; }
:where(.pk-theme) :where([type="checkbox"], [type="radio"]):focus-visible { outline-offset: 1px; }
.pk-button, .pk-input {
  height: 28px; min-height: var(--pk-target); border-radius: var(--pk-radius); font: inherit; margin: 0;
}
.pk-button {
  display: inline-flex; flex: none; align-items: center; justify-content: center; gap: 6px;
  min-width: max(28px, var(--pk-target)); padding: 0 6px; border: 0; background: none; color: var(--pk-muted);
  white-space: nowrap; cursor: pointer; text-decoration: none;
}
.pk-button:hover { background: var(--pk-hover); color: var(--pk-hover-text, var(--pk-text)); }
.pk-button[aria-pressed="true"] { background: var(--pk-accent-soft); color: var(--pk-accent); }
.pk-button:disabled { background: none; color: var(--pk-muted); opacity: 0.5; cursor: default; }
.pk-input {
  min-width: 0; padding: 0 8px; border: 1px solid var(--pk-input-border, var(--pk-border));
  border-radius: var(--pk-input-radius, var(--pk-radius));
  background: var(--pk-input-bg, var(--pk-bg)); color: var(--pk-input-text, var(--pk-text));
}
.pk-input:placeholder-shown { text-overflow: ellipsis; }
.pk-input::placeholder { color: var(--pk-input-muted, var(--pk-muted)); }
.pk-input::-webkit-search-cancel-button {
  appearance: none; width: 12px; height: 12px; rotate: 45deg; cursor: pointer;
  background: linear-gradient(var(--pk-muted) 0 0) center / 100% 1.5px no-repeat,
    linear-gradient(var(--pk-muted) 0 0) center / 1.5px 100% no-repeat;
}
/* The arrow is two strokes, since a page's policy may refuse an image. */
@media (forced-colors: none) {
  select.pk-input:not([multiple]) {
    --pk-stroke: transparent calc(50% - 0.9px), var(--pk-muted) calc(50% - 0.5px) calc(50% + 0.5px), transparent calc(50% + 0.9px);
    appearance: none; padding: 0 24px 0 8px;
    background-image: linear-gradient(45deg, var(--pk-stroke)), linear-gradient(-45deg, var(--pk-stroke));
    background-position: right 13px center, right 9px center; background-size: 4px 4px; background-repeat: no-repeat;
  }
}
.pk-empty {
  display: flex; flex: 1; flex-direction: column; align-items: center; justify-content: safe center;
  gap: 4px; padding: 12px 16px; text-align: center;
}
.pk-empty p { max-width: 560px; margin: 0; color: var(--pk-muted); overflow-wrap: anywhere; text-wrap: balance; }
.pk-badge {
  min-width: 18px; padding: 0 5px; border-radius: 9px; text-align: center;
  background: var(--pk-accent-soft); color: var(--pk-accent);
  font-size: 11px; font-weight: 600; line-height: 18px; font-variant-numeric: tabular-nums;
}
@media (pointer: coarse) {
  .pk-theme { --pk-target: 36px; }
  /* An iPhone zooms in on a field with smaller text. */
  .pk-input { font-size: 16px; }
}
@media (forced-colors: active) {
  .pk-button[aria-pressed="true"] { outline: 1px solid; }
}
`;
