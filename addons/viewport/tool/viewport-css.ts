/** The preview's frame, or that of a ref in its place. The ids are Storybook's. */
export const FRAME = ':is(#storybook-preview-iframe, [id^="storybook-ref-"]):not([hidden])';

/** The room around the frame, where the handles are. */
export const MARGIN = 20;

export const VIEWPORT_CSS = `
:has(> ${FRAME}[data-viewport]) {
  position: relative; padding: ${MARGIN}px; overflow: auto; background: var(--pk-hover); scrollbar-width: thin;
}
${FRAME}[data-viewport] { margin: 0 auto; box-shadow: 0 0 0 1px var(--pk-border), 0 2px 10px #0002; }
.vp-handles, .vp-extent { position: absolute; top: 0; left: 0; pointer-events: none; }
.vp-handle { position: absolute; display: grid; place-items: center; pointer-events: auto; touch-action: none; }
.vp-handle::after { content: ""; border-radius: 2px; background: currentColor; }
.vp-handle { color: color-mix(in srgb, var(--pk-muted) 75%, transparent); border-radius: var(--pk-radius); }
.vp-handle:is(:hover, :focus-visible, :active) { color: var(--pk-accent); }
.vp-width { top: 0; left: 100%; width: ${MARGIN}px; height: 100%; cursor: ew-resize; }
.vp-width::after { position: sticky; inset: 40px auto; width: 4px; height: 32px; }
.vp-height { top: 100%; left: 0; width: 100%; height: ${MARGIN}px; cursor: ns-resize; }
.vp-height::after { position: sticky; inset: auto 40px; width: 32px; height: 4px; }
.vp-corner { top: 100%; left: 100%; width: ${MARGIN}px; height: ${MARGIN}px; cursor: nwse-resize; }
.vp-corner::after { width: 11px; height: 11px; border: solid; border-width: 0 3px 3px 0; border-radius: 0 0 6px; background: none; }
.vp-size { display: flex; align-items: center; gap: 3px; color: var(--pk-muted); }
.vp-size input { width: calc(4ch + 14px); padding: 0 4px; text-align: center; font-variant-numeric: tabular-nums; appearance: textfield; }
.vp-size input::-webkit-inner-spin-button { display: none; }
.vp-size input:read-only { border-color: transparent; background: none; color: var(--pk-muted); }
@media (forced-colors: active) {
  .vp-handle::after { forced-color-adjust: none; color: CanvasText; }
}
`;
