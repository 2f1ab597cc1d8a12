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
.pk-dock {
  inset: auto 0 0; border-top: 1px solid var(--pk-border);
  box-shadow: 0 -4px 18px light-dark(#1c202912, #0000004d);
}
.pk-launcher {
  inset: auto 12px 12px auto; height: 32px; padding: 0 10px 0 8px; border-radius: 16px;
  border: 1px solid var(--pk-border); background: var(--pk-bg); color: var(--pk-text);
  font-weight: 550; box-shadow: 0 2px 10px light-dark(#1c202924, #00000066);
}
@media print { .pk-theme { display: none; } }
`;
