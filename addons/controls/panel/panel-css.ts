import { ARGS_TABLE_CSS } from '../../args-table/args-table-css.ts';

export const PANEL_CSS = `${ARGS_TABLE_CSS}
.pkc { display: flex; flex-direction: column; min-height: 100%; }
.pk-panel:has(> .pkc) { scroll-padding-block: 40px 8px; }
.pkc thead { position: sticky; top: 0; z-index: 1; background: var(--pk-bg); }
.pk-panel:has(> .pkc > .pkc-save) { scroll-padding-bottom: 50px; }
.pkc-save {
  position: sticky; bottom: 0; z-index: 1; display: flex; flex-wrap: wrap; align-items: center; gap: 6px;
  margin-top: auto; padding: 6px 6px 6px 12px; border-top: 1px solid var(--pk-border); background: var(--pk-surface);
}
.pkc-save > span { flex: 1 1 48px; overflow: hidden; color: var(--pk-muted); text-overflow: ellipsis; white-space: nowrap; }
.pkc-save:has(input) { justify-content: flex-end; }
.pkc-save:has(input) > span { display: none; }
.pkc-save b { color: var(--pk-text); font-weight: 600; }
.pkc-save .pk-save { display: contents; }
.pkc-waiting { height: 100%; }
.pkc .pk-empty code { color: var(--pk-text); font: 12px var(--pk-mono); }
`;
