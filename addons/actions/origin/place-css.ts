/** A narrow panel shows a place only on the row that is pointed at, in place of its time. */
export const PLACE_CSS = `
.pka-place {
  display: flex; flex: none; max-width: 188px; height: 24px; margin: 0 0 0 8px; padding: 0; border: 0;
  background: none; color: var(--pk-muted); font: inherit; font-size: 11px; white-space: nowrap;
  text-decoration: underline; text-underline-offset: 2px; cursor: pointer;
}
.pka-place-element { text-decoration-style: dotted; }
.pka-place span { overflow: hidden; text-overflow: ellipsis; }
.pka-place:hover { color: var(--pk-accent); }
.pka-tree .pka-place:focus-visible { outline-offset: -2px; }

@container (width <= 640px) {
  .pka-place { display: none; max-width: 35%; }
  .pka-line:hover, .pka-tree:focus-within [aria-selected="true"] {
    .pka-place { display: flex; }
    .pka-place + .pka-time { display: none; }
  }
}
`;
