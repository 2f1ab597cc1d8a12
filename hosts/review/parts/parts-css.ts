/** The review's own colours and frame, and the styles of the components in this folder. */
export const PARTS_CSS = `
.rv-app {
  --rv-good: light-dark(#17753a, #6fd391);
  --rv-good-soft: light-dark(#e3f5e8, #18321f);
  --rv-warning: light-dark(#8f5a00, #f0bd5a);
  --rv-warning-soft: light-dark(#fdf4e0, #352a13);
  flex-direction: column;
}
.rv-columns { display: flex; flex: 1; min-height: 0; }
:where(.rv-app) :is(p, ul, dl, dd, h2, fieldset) { min-width: 0; margin: 0; padding: 0; border: 0; list-style: none; }
:where(.rv-app) a { color: inherit; text-decoration: none; }
:where(.rv-app) b { font-weight: 600; }

.rv-outlined { padding: 0 10px; border: 1px solid var(--pk-border); background: var(--pk-bg); color: var(--pk-text); }
.rv-primary, .rv-primary:hover { padding: 0 12px; background: var(--pk-accent); color: var(--pk-on-accent); font-weight: 600; }
.rv-primary:focus-visible { outline-offset: 1px; }
.rv-primary[aria-disabled="true"] { background: var(--pk-hover); color: var(--pk-muted); cursor: default; }
.rv-accept { gap: 4px; min-width: 98px; padding: 0 10px 0 7px; }
.rv-accept svg { color: var(--pk-muted); }
.rv-accept[aria-pressed="true"] { border-color: transparent; background: var(--rv-good-soft); color: var(--rv-good); }
.rv-accept[aria-pressed="true"] svg { color: inherit; }
.rv-tick { min-width: 0; width: var(--pk-target); height: 24px; padding: 0; border-radius: 50%; }
.rv-tick svg { width: 18px; height: 18px; padding: 2px; border: 1px solid var(--pk-muted); border-radius: 50%; color: transparent; opacity: 0.6; stroke-width: 2; }
.rv-tick:hover svg { color: var(--pk-text); opacity: 1; }
.rv-tick[aria-pressed="true"] { background: none; }
.rv-tick[aria-pressed="true"] svg { border-color: transparent; background: var(--rv-good); color: var(--pk-bg); opacity: 1; }

.rv-dot { flex: none; width: 8px; height: 8px; border-radius: 50%; background: currentColor; color: var(--pk-accent); forced-color-adjust: none; }
.rv-dot[data-status="broken"] { color: var(--pk-danger); }
.rv-dot[data-status="unstable"] { color: var(--rv-warning); }
.rv-dot[data-status="added"] { color: var(--rv-good); }
.rv-dot[data-status="removed"] { color: var(--pk-muted); }
.rv-dot:is([data-status="same"], [data-status="skipped"]) { border: 1.5px solid; background: none; color: var(--pk-muted); }

.rv-summary { display: flex; flex: 1; flex-direction: column; justify-content: center; min-width: 0; line-height: 18px; }
.rv-name, .rv-story-name { display: flex; gap: 0.5em; min-width: 0; white-space: nowrap; }
.rv-story-name { gap: 0.35em; }
.rv-name > *, .rv-story-name > *, .rv-note { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.rv-name > * { font: 12px/18px var(--pk-mono); }
.rv-name > b { flex: 0 1 auto; font-weight: 700; }
.rv-name > code { flex: 0 100 auto; }
.rv-name > code:only-child { font-weight: 700; }
.rv-name[data-kind="error"] > :last-child { color: var(--pk-danger); }
.rv-story-name > :first-child { color: var(--pk-muted); }
.rv-story-name > :last-child { flex: none; max-width: 100%; }
.rv-facts, .rv-note { color: var(--pk-muted); font-size: 12px; }
.rv-facts { display: flex; gap: 10px; min-width: 0; white-space: nowrap; }
.rv-facts > :last-child { flex: none; }
/* A long path loses its start, since its end names the file. */
.rv-file { overflow: hidden; direction: rtl; text-overflow: ellipsis; }

.rv-values { font: 12px/18px var(--pk-mono); }
.rv-value { text-decoration: none; }
del.rv-value { color: var(--pk-danger); }
ins.rv-value { color: var(--rv-good); }
[data-fault="true"] > del.rv-value { color: var(--pk-muted); }
[data-fault="true"] > ins.rv-value:not(:has(mark)) { color: var(--pk-danger); }
i.rv-value, .rv-value small, .rv-arrow { color: var(--pk-muted); font-size: inherit; }
.rv-value:has(mark) { color: var(--pk-text); }
.rv-value mark { border-radius: 2px; background: var(--rv-good-soft); color: var(--rv-good); font-weight: 700; }
del.rv-value mark { background: var(--pk-danger-soft); color: var(--pk-danger); }
.rv-swatch {
  display: inline-block; width: 1em; height: 1em; margin-right: 4px; border-radius: 3px; vertical-align: -0.15em;
  background: linear-gradient(currentColor 0 0), repeating-conic-gradient(#fff 0 25%, #bbb 0 50%) 0 0 / 6px 6px;
  box-shadow: 0 0 0 1px light-dark(#0003, #fff5); forced-color-adjust: none;
}
.rv-values[data-form="brief"] { display: flex; gap: 6px; min-width: 0; white-space: nowrap; }
[data-form="brief"] > .rv-value { margin-left: -1px; padding-left: 1px; overflow: hidden; text-overflow: ellipsis; }
[data-form="brief"] > i.rv-value { flex: none; padding-right: 1px; }
[data-form="brief"] small { display: none; }
.rv-values:not([data-form="brief"]) { white-space: pre-wrap; overflow-wrap: anywhere; }
.rv-values[data-form="lines"] { display: grid; gap: 2px; }
[data-form="lines"] > .rv-arrow { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
[data-form="lines"] > .rv-value:not(:only-child) { position: relative; padding-left: 1.4em; }
[data-form="lines"] > .rv-value:not(:only-child)::before { content: "−" / ""; position: absolute; left: 0; color: var(--pk-danger); font-style: normal; }
[data-form="lines"] > .rv-arrow + .rv-value:last-child::before { content: "+" / ""; color: var(--rv-good); }
`;
