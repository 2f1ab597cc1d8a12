export const SAVE_FORM_CSS = `
.pk-save { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; min-width: 0; margin: 0; }
.pk-save .pk-input { flex: 1 1 140px; max-width: 280px; }
.pk-save .pk-button { padding: 0 10px; border: 1px solid var(--pk-border); background: var(--pk-bg); color: var(--pk-text); }
.pk-save .pk-button:hover { background: var(--pk-hover); }
.pk-save .pk-button.pk-save-main { border-color: var(--pk-accent); background: var(--pk-accent); color: var(--pk-on-accent); }
.pk-save .pk-button:focus-visible { outline-offset: 1px; }
.pk-save [aria-disabled="true"] { opacity: 0.6; cursor: progress; }
.pk-save [role="alert"] { flex: 1 1 100%; margin: 0; color: var(--pk-danger); overflow-wrap: anywhere; }
`;
