import { THEME_CSS } from '../../api/manager/theme.ts';

export const MENU_CSS = `${THEME_CSS}
.pk-menu, .pk-menu-opener {
  position: fixed; margin: 0; pointer-events: auto;
  border: 1px solid var(--pk-border); border-radius: 8px; background: var(--pk-bg);
  box-shadow: 0 6px 24px light-dark(#1c202929, #00000080);
}
.pk-menu {
  inset: 0 auto auto 0; display: flex; flex-direction: column; padding: 0; overflow: hidden;
  width: min(300px, 100% - 16px); max-width: none; outline: none; user-select: none;
  overscroll-behavior: contain;
}
.pk-menu::backdrop { background: none; }
.pk-menu [role="menu"] { padding: 4px; overflow-y: auto; overscroll-behavior: contain; }
.pk-menu [role="separator"] { margin: 4px -4px; border-top: 1px solid var(--pk-border); }
.pk-menu [role="menuitem"] {
  display: flex; gap: 8px; width: 100%; padding: max(6px, var(--pk-target) / 2 - 9px) 8px; border: 0;
  border-radius: 5px; background: none; color: inherit; font: inherit; line-height: 18px;
  text-align: start; cursor: pointer;
}
.pk-menu [role="menuitem"][aria-disabled] { cursor: default; }
.pk-menu [role="menuitem"]:not([aria-disabled]):focus {
  background: var(--pk-accent-soft); color: var(--pk-accent);
}
.pk-menu[data-pointer] :focus-visible { outline: none; }
.pk-menu svg {
  flex: none; width: 14px; height: 18px; opacity: 0.75;
  fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round;
}
.pk-menu code {
  overflow: hidden; font: 12px/18px var(--pk-mono); white-space: nowrap; text-overflow: ellipsis;
}
.pk-menu-heading {
  flex: none; padding: 7px 12px; border-bottom: 1px solid var(--pk-border);
  background: var(--pk-surface); color: var(--pk-muted);
}
.pk-row-text { display: flex; flex: 1; flex-direction: column; min-width: 0; overflow-wrap: anywhere; }
.pk-row-title { font-weight: 600; }
.pk-row-description { color: var(--pk-muted); font-size: 12px; }
.pk-menu-opener { inset: 12px auto auto 12px; padding: 6px 12px; outline: 2px solid var(--pk-accent); }
.pk-menu-opener:not(:focus) { clip-path: inset(50%); pointer-events: none; }
`;
