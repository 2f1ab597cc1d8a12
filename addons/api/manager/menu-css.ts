export const MENU_CSS = `
.pk-menu-button[data-active] { background: var(--pk-accent-soft); color: var(--pk-accent); }
.pk-menu-button[aria-expanded="true"]:not([data-active]) { background: var(--pk-hover); color: var(--pk-text); }
.pk-menu-button svg, .pk-menu svg { flex: none; }
.pk-menu-value { max-width: 140px; overflow: hidden; font-weight: 550; text-overflow: ellipsis; }
.pk-menu-name + .pk-menu-value { color: var(--pk-text); }
.pk-menu-button > svg:last-child:not(:first-child) { margin: 0 -3px 0 -4px; }
.pk-menu {
  position: fixed; inset: 0 auto auto 0; width: max-content; min-width: 170px;
  max-width: min(380px, 100vw - 16px); margin: 0; padding: 4px; overflow-y: auto;
  border: 1px solid var(--pk-border); border-radius: 9px; background: var(--pk-bg); color: var(--pk-text);
  box-shadow: 0 8px 24px light-dark(#1c202924, #0009); scrollbar-width: thin; scroll-padding: 4px;
}
.pk-menu p { margin: 0; padding: 6px 8px; color: var(--pk-muted); font-size: 12px; }
.pk-menu-group + .pk-menu-group { margin-top: 4px; padding-top: 4px; border-top: 1px solid var(--pk-border); }
.pk-menu-item {
  display: flex; align-items: center; gap: 8px; width: 100%; min-height: max(28px, var(--pk-target)); margin: 0; padding: 3px 6px 3px 8px;
  border: 0; border-radius: var(--pk-radius); background: none; color: inherit; font: inherit;
  text-align: start; cursor: pointer;
}
.pk-menu-item:is(:hover, :focus-visible) { background: var(--pk-hover); }
.pk-menu-item > svg { color: var(--pk-muted); }
.pk-menu-item > svg:last-child { color: inherit; visibility: hidden; }
.pk-menu-item[aria-checked="true"] { color: var(--pk-accent); font-weight: 600; }
.pk-menu-item[aria-checked="true"] > svg { color: inherit; visibility: visible; }
.pk-menu .pk-menu-item[aria-disabled="true"] { background: none; opacity: 0.5; cursor: default; }
.pk-menu .pk-menu-item[aria-disabled="true"][aria-checked="true"] { color: var(--pk-accent); opacity: 1; }
.pk-menu-title { flex: 1; overflow-wrap: anywhere; }
.pk-menu-note {
  margin-left: 12px; color: var(--pk-muted); font-size: 12px; font-weight: 400;
  font-variant-numeric: tabular-nums; overflow-wrap: anywhere;
}
@media (forced-colors: active) {
  .pk-menu-button[data-active] { outline: 1px solid; }
}
`;
