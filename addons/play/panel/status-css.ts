export const STATUS_CSS = `
.pkp-icon { display: inline-flex; flex: none; color: var(--pk-muted); }
.pkp-icon svg { stroke-width: 2; }
.pkp-icon[data-status="passed"] { color: light-dark(#136c35, #8fd69e); }
.pkp-icon[data-status="failed"] { color: var(--pk-danger); }
.pkp-icon:is([data-status="running"], [data-status="paused"]) { color: var(--pk-accent); }
@media (prefers-reduced-motion: no-preference) {
  .pkp-icon[data-status="running"] svg { animation: pkp-turn 0.9s linear infinite; }
}
@keyframes pkp-turn { to { rotate: 1turn; } }
`;
