import { STAND_IN } from '../../../addons/overlay/stand-ins.ts';

export const STAGE_CSS = `
.rv-tools, .rv-views { display: flex; flex: none; align-items: center; gap: 2px; }
.rv-views { margin: 0 6px; padding: 0 8px; border-inline: 1px solid var(--pk-border); }
.rv-views span { padding-right: 2px; }
.rv-tools select { margin-right: 4px; }
@container (max-width: 900px) { .rv-views span { display: none; } }
@container (max-width: 620px) {
  .rv-tools { justify-content: flex-end; width: 100%; margin-top: 4px; }
  .rv-views { margin: 0 auto 0 0; padding: 0; border: 0; }
}

.rv-stage { position: relative; flex: 1; min-height: 120px; background: var(--pk-surface); }
.rv-panes { position: absolute; inset: 0; display: flex; gap: 1px; background: var(--pk-border); }
.rv-panes[data-stack="true"] { flex-direction: column; }
.rv-frame { display: flex; flex: 1 1 0; flex-direction: column; min-width: 0; min-height: 0; background: var(--pk-surface); }
.rv-caption {
  display: flex; flex: none; align-items: center; justify-content: space-between; gap: 12px; height: 26px; padding: 0 12px;
  overflow: hidden; border-bottom: 1px solid var(--pk-border); color: var(--pk-muted);
  font-size: 12px; font-variant-numeric: tabular-nums; white-space: nowrap;
}
.rv-caption b { margin-right: 4px; color: var(--pk-text); }
.rv-caption > * { overflow: hidden; text-overflow: ellipsis; }
.rv-caption > :has(.wb-link) { flex: none; }
.rv-caption .wb-link { height: 24px; min-height: 0; margin-right: 6px; }
.rv-window { position: relative; flex: 1; min-height: 0; overflow: clip; }
.rv-window:has(> :focus-visible.rv-pane)::after { content: ""; position: absolute; inset: 0; border: 2px solid var(--pk-accent); pointer-events: none; }
.rv-pane, .rv-crops > span { background: repeating-linear-gradient(135deg, var(--pk-surface) 0 7px, var(--pk-hover) 7px 8px); }
.rv-pane {
  position: absolute; inset: 0; overflow: auto; overflow-anchor: none;
  scrollbar-width: thin; scrollbar-color: color-mix(in srgb, var(--pk-muted) 45%, transparent) var(--pk-surface);
}
.rv-pane > div { position: relative; }
.rv-sheet { position: absolute; inset: 0; overflow: clip; user-select: none; }
.rv-sheet > img { position: absolute; top: 0; left: 0; }
.rv-sheet[data-sharp="true"] { image-rendering: pixelated; }
.rv-faded { opacity: 0.3; filter: grayscale(1); }
.rv-sheet:has(.rv-faded) { background: #fff; }
.rv-difference { width: 100%; height: 100%; }
.rv-stand-ins { position: absolute; top: 0; left: 0; transform-origin: 0 0; forced-color-adjust: none; }
[${STAND_IN}] { position: absolute; border: 0 solid transparent; }
.rv-missing { display: block; padding: 12px; color: var(--pk-danger); overflow-wrap: anywhere; }

.rv-divider { position: absolute; z-index: 3; top: 0; bottom: 0; width: 24px; margin-left: -12px; outline: none; cursor: ew-resize; touch-action: none; user-select: none; }
.rv-divider::before { content: ""; position: absolute; inset: 0 auto 0 11px; border-left: 2px solid var(--pk-accent); }
.rv-divider span { position: absolute; display: flex; margin-top: -12px; padding: 4px; border-radius: 50%; background: var(--pk-accent); color: var(--pk-on-accent); }
.rv-divider:focus-visible span { outline: 2px solid var(--pk-accent); outline-offset: 2px; }

.rv-crops { display: flex; gap: 3px; border-top: 1px solid var(--pk-border); background: var(--pk-border); }
.rv-crops > span { position: relative; flex: 1; overflow: clip; }
.rv-crops img { position: absolute; }
.rv-crops small {
  position: absolute; top: 0; right: 0; padding: 0 6px; border-bottom-left-radius: 4px;
  background: var(--pk-surface); color: var(--pk-muted); font-size: 11px; line-height: 18px;
}
`;
