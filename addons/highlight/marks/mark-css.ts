/**
 * The outer node holds the geometry and the inner one the user's styles, so that those may use
 * `transform` or `clip-path` themselves. Nothing in them can move a mark or make it take the pointer.
 * Without `contain`, WebKit 2.50 ignores the `clip-path` that keeps the layer off the dock.
 */
export const MARK_CSS = `
[data-layer="highlight"] { contain: paint; }
[data-cut], [data-boxes] { position: absolute; inset: 0; }
[data-boxes] { will-change: transform; }
[data-box] { position: absolute; contain: size layout; transform-origin: 0 0; }
[data-box] > * {
  display: block;
  position: static !important; box-sizing: border-box !important;
  width: 100% !important; height: 100% !important; margin: 0 !important; padding: 0 !important;
  min-width: 0 !important; min-height: 0 !important;
  max-width: none !important; max-height: none !important;
  pointer-events: none !important;
  forced-color-adjust: none;
}
:where([data-round] > *) { border-radius: inherit; }
[data-inset] > [data-mark] { outline-offset: -2px; }
[data-rim]::after {
  content: ""; position: absolute; inset: 0; pointer-events: auto; cursor: pointer;
  clip-path: polygon(evenodd, 0 0, 100% 0, 100% 100%, 0 100%, 0 0, 14px 14px,
    calc(100% - 14px) 14px, calc(100% - 14px) calc(100% - 14px), 14px calc(100% - 14px), 14px 14px);
}
`;
