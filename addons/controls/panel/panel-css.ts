import { ARGS_TABLE_CSS } from '../../args-table/args-table-css.ts';

export const PANEL_CSS = `${ARGS_TABLE_CSS}
.pkc { height: 100%; }
.pk-panel:has(> .pkc) { scroll-padding-block: 40px 8px; }
.pkc thead { position: sticky; top: 0; z-index: 1; background: var(--pk-bg); }
.pkc-empty { display: grid; place-content: center; gap: 4px; min-height: 100%; padding: 16px; text-align: center; }
.pkc-empty p { margin: 0; color: var(--pk-muted); }
.pkc-empty code { color: var(--pk-text); font: 12px var(--pk-mono); }
`;
