import { THEME_CSS } from '../../addons/api/manager/theme.ts';

/** The declarations of a row that scrolls, with a shadow at each end that has more. */
export const scrollSideways = (ground: string): string => `
  overflow-x: auto; scrollbar-width: none;
  background:
    linear-gradient(to right, ${ground} 50%, transparent) left / 32px 100% no-repeat local,
    linear-gradient(to left, ${ground} 50%, transparent) right / 32px 100% no-repeat local,
    linear-gradient(to right, var(--pk-border), transparent) left / 14px 100% no-repeat,
    linear-gradient(to left, var(--pk-border), transparent) right 1px top 0 / 14px 100% no-repeat;
`;

/** The theme, and the styles of the components in this folder. Use it under the class `pk-theme`. */
export const SHELL_CSS = `${THEME_CSS}
.pk-tools { display: flex; align-items: center; gap: 2px; min-width: 0; }
.pk-panels { display: flex; flex-direction: column; height: 100%; min-width: 0; background: var(--pk-bg); }
.pk-panels-bar {
  display: flex; flex: none; gap: 8px; height: 38px; padding: 0 6px;
  border-bottom: 1px solid var(--pk-border); background: var(--pk-surface);
}
.pk-panels-end { display: flex; align-items: center; gap: 2px; margin-left: auto; min-width: 0; }
.pk-tabs { display: flex; ${scrollSideways('var(--pk-surface)')} }
.pk-tab {
  display: flex; align-items: center; gap: 6px; margin: 0; padding: 0 10px; border: 0;
  background: none; color: var(--pk-muted); font: inherit; font-weight: 550;
  white-space: nowrap; cursor: pointer;
}
.pk-tab:hover { color: var(--pk-hover-text, var(--pk-text)); }
.pk-tab[aria-selected="true"] { color: var(--pk-text); box-shadow: inset 0 -2px var(--pk-accent); }
.pk-panel { position: relative; flex: 1; min-height: 0; overflow: auto; }
.pk-no-panels { margin: auto; color: var(--pk-muted); }
.pk-failed { margin: 12px; padding: 12px; border-radius: var(--pk-radius); background: var(--pk-danger-soft); }
.pk-failed strong { color: var(--pk-danger); }
.pk-failed pre { margin: 6px 0 10px; font: 12px/1.5 var(--pk-mono); white-space: pre-wrap; overflow-wrap: anywhere; }
.pk-failed .pk-button { padding: 0 10px; border: 1px solid var(--pk-border); background: var(--pk-bg); color: var(--pk-text); }
.pk-failed-tool {
  max-width: 240px; padding: 2px 6px; border-radius: var(--pk-radius); overflow: hidden;
  background: var(--pk-danger-soft); color: var(--pk-danger); white-space: nowrap; text-overflow: ellipsis;
}
.pk-splitter { position: absolute; z-index: 2; touch-action: none; }
.pk-splitter-top { inset: -4px 0 auto; height: 7px; cursor: row-resize; }
.pk-splitter-right { inset: 0 -4px 0 auto; width: 7px; cursor: col-resize; }
.pk-splitter-left { inset: 0 auto 0 -4px; width: 7px; cursor: col-resize; }
.pk-splitter::after { content: ""; position: absolute; }
.pk-splitter-top::after { inset: 2px 0; }
.pk-splitter-right::after, .pk-splitter-left::after { inset: 0 2px; }
.pk-splitter:focus-visible { outline-color: transparent; }
.pk-splitter:is(:hover, :focus-visible)::after { background: var(--pk-accent); }
.pk-tools .pk-button[aria-pressed="true"]:disabled { background: var(--pk-accent-soft); color: var(--pk-accent); }
@media (pointer: coarse) {
  .pk-panels-bar { height: 44px; }
  .pk-splitter-top ~ .pk-panels > .pk-panels-bar { height: 50px; padding-top: 10px; }
  .pk-splitter-top { top: -10px; height: 24px; }
  .pk-splitter-top::after { inset: 14px calc(50% - 18px) 6px; border-radius: 2px; background: var(--pk-muted); opacity: 0.5; }
}
@media (max-width: 480px) {
  .pk-tab { gap: 4px; padding: 0 7px; }
}
@media (forced-colors: active) {
  .pk-tab[aria-selected="true"] { border-bottom: 2px solid; }
}
`;
