/** In a narrow panel, a place takes the room of the time, which stays in its tooltip. */
export const PLACE_CSS = `
.pka-place {
  display: flex; flex: none; max-width: min(196px, 33% + 8px); height: 24px; margin: 0 -4px 0 4px; padding: 0 4px; border: 0;
  background: none; color: var(--pk-muted); font: inherit; font-size: 11px; white-space: nowrap;
  text-decoration: underline; text-underline-offset: 2px; cursor: pointer;
}
.pka-place-element { text-decoration-style: dotted; }
.pka-place span { overflow: hidden; text-overflow: ellipsis; }
.pka-place:hover { color: var(--pk-accent); }
.pka-tree .pka-place:focus-visible { outline-offset: -2px; }

@container (width <= 480px) {
  .pka-place + .pka-time { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
  @media (pointer: coarse) {
    .pka-line:not([aria-selected="true"]) .pka-place { display: none; }
  }
}
`;
