/**
 * An important declaration on `:host` beats every rule of the page, and `all` also stops
 * inheritance. The host draws no box, so it takes no part in the page's layout.
 */
export const DOCK_CSS = `
:host { all: initial !important; display: contents !important; direction: ltr !important; }
:host::before, :host::after { content: none !important; }
.pk-theme { display: contents; color-scheme: light dark; }
:host([data-theme="light"]) .pk-theme { color-scheme: light; }
:host([data-theme="dark"]) .pk-theme { color-scheme: dark; }
.pk-dock, .pk-launcher { position: fixed; z-index: 2147483647; }
.pk-dock { flex-direction: column; background: var(--pk-bg); outline: none; }
.pk-dock:not([hidden]) { display: flex; }
.pk-dock[data-side="bottom"] {
  inset: auto 0 0; border-top: 1px solid var(--pk-border);
  box-shadow: 0 -4px 18px light-dark(#1c202912, #0000004d);
}
.pk-dock[data-side="right"] {
  inset: 0 0 0 auto; max-width: 100%; border-left: 1px solid var(--pk-border);
  box-shadow: -4px 0 18px light-dark(#1c202912, #0000004d);
}
.pk-dock[data-side="window"] { inset: 0; }
.pk-panels { flex: 1; min-height: 0; overflow: hidden; overscroll-behavior: contain; }
.pk-panels-end { flex: none; max-width: 75%; }
.pk-tools { overflow-x: auto; scrollbar-width: none; }
.pk-unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.pk-notice {
  display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 0 8px; padding: 6px 6px 6px 16px;
  border-bottom: 1px solid var(--pk-border); background: var(--pk-accent-soft);
}
.pk-notice p { flex: 1 1 200px; margin: 4px 0; }
.pk-kept { position: fixed; inset: 0; overflow: auto; background: var(--pk-bg); }
.pk-kept :is(h1, h2) { margin: 0; font: inherit; font-weight: 600; }
.pk-kept-bar {
  position: sticky; top: 0; display: flex; align-items: center; justify-content: space-between;
  height: 38px; padding: 0 6px 0 16px; border-bottom: 1px solid var(--pk-border); background: var(--pk-surface);
}
.pk-kept section > p { margin: 6px 16px; color: var(--pk-muted); }
.pk-kept details { border-bottom: 1px solid var(--pk-border); font: 12px/24px var(--pk-mono); }
.pk-kept summary {
  position: relative; padding: 0 104px 0 16px; overflow: hidden;
  white-space: nowrap; text-overflow: ellipsis; cursor: pointer;
}
.pk-kept summary:hover { background: var(--pk-surface); }
.pk-kept summary::marker { color: var(--pk-muted); }
.pk-kept small { position: absolute; right: 12px; color: var(--pk-muted); font-size: 11px; }
.pk-kept pre { margin: 0 16px 8px 30px; font: 12px/1.5 var(--pk-mono); white-space: pre-wrap; overflow-wrap: anywhere; }
.pk-launcher {
  inset: auto 12px 12px auto; height: 32px; padding: 0 10px 0 8px; border-radius: 18px;
  border: 1px solid var(--pk-border); background: var(--pk-bg); color: var(--pk-text);
  font-weight: 550; box-shadow: 0 2px 10px light-dark(#1c202924, #00000066);
}
@media print { .pk-theme { display: none; } }
`;
