/**
 * The page's ground, and what its blocks share. No element that may hold a story sets a property
 * that is inherited, so a story has the font and the colours that it has on its own page.
 */
export const PAGE_CSS = `
.pkd-page {
  --pkd-scheme: light; --pkd-bg: #ffffff; --pkd-surface: #f6f7f9; --pkd-hover: #eceef2; --pkd-border: #dfe2e8;
  --pkd-text: #1c2029; --pkd-muted: #5a6272; --pkd-accent: #4146d6; --pkd-danger: #b42328; --pkd-danger-soft: #fdeeee;
  --pkd-keyword: #8a2fb4; --pkd-string: #17692f; --pkd-name: #2a4fc4; --pkd-number: #9a4a00;
  --pkd-font: Inter, ui-sans-serif, system-ui, sans-serif;
  --pkd-mono: ui-monospace, "JetBrains Mono", SFMono-Regular, Menlo, Consolas, monospace;
}
@media screen { .pkd-dark {
  --pkd-scheme: dark; --pkd-bg: #16181d; --pkd-surface: #1d2027; --pkd-hover: #282c35; --pkd-border: #30353f;
  --pkd-text: #e6e8ed; --pkd-muted: #9ba3b3; --pkd-accent: #9ea5ff; --pkd-danger: #ff9492; --pkd-danger-soft: #3a1e21;
  --pkd-keyword: #d9a5f5; --pkd-string: #8fd6a0; --pkd-name: #94b8ff; --pkd-number: #f2b877;
} }
:where(html:has(.pkd-page.pkd-dark)) { scrollbar-color: #4b5262 #16181d; }
:where(.pkd-dark .sb-story) { scrollbar-color: auto; }
:where(.pkd-page) {
  display: flex; justify-content: center; align-items: flex-start; gap: 40px; box-sizing: border-box;
  min-height: 100vh; padding: clamp(20px, 5vw, 56px) clamp(16px, 4vw, 48px) 96px; background: var(--pkd-bg);
}
:where(.pkd-page > .sbdocs-content) { flex: 1; min-width: 0; max-width: 1000px; }
.pkd-ui { color: var(--pkd-text); color-scheme: var(--pkd-scheme); font: 400 14px/1.5 var(--pkd-font); letter-spacing: normal; text-align: left; }
.pkd-ui, .pkd-ui * { box-sizing: border-box; }
.pkd-ui :focus-visible, .pkd-scroller:focus-visible { outline: 2px solid var(--pkd-accent); outline-offset: -2px; }
.pkd-ui .pkd-button {
  display: inline-flex; align-items: center; gap: 5px; width: auto; height: 28px; margin: 0; padding: 0 8px; border: 0; border-radius: 6px;
  background: none; color: var(--pkd-muted); font: 500 12px/1 var(--pkd-font); text-decoration: none; white-space: nowrap; cursor: pointer;
}
.pkd-ui .pkd-button:hover { background: var(--pkd-hover); color: var(--pkd-text); }
.pkd-ui .pkd-button:disabled { background: none; opacity: 0.5; cursor: default; }
@media (pointer: coarse) { .pkd-ui .pkd-button { min-width: 36px; height: 36px; justify-content: center; } }
.pkd-button svg { width: 14px; height: 14px; }

.pkd-fault {
  display: grid; gap: 2px; margin: 16px 0; padding: 12px 16px; border: 1px solid var(--pkd-danger); border-radius: 8px;
  background: var(--pkd-danger-soft); white-space: pre-wrap; overflow-wrap: anywhere;
}
.sb-story > .pkd-fault { margin: 0; }
.pkd-fault strong { color: var(--pkd-danger); font-weight: 600; }
.pkd-place { color: var(--pkd-muted); font: 12px/1.6 var(--pkd-mono); }
p.pkd-empty { max-width: none; margin: 0; padding: 14px 16px; color: var(--pkd-muted); }

.pkd-toc { margin: 16px 0 24px; font-size: 13px; }
.pkd-toc.pkd-side { position: sticky; top: 32px; flex: 0 0 190px; max-height: calc(100vh - 64px); margin: 0; overflow-y: auto; }
.pkd-toc > div { margin-bottom: 8px; font-weight: 600; }
.pkd-toc :is(ul, li) { margin: 0; padding: 0; list-style: none; }
.pkd-toc a {
  display: block; padding-block: 4px; border-left: 2px solid var(--pkd-border);
  color: var(--pkd-muted); font: inherit; text-decoration: none; overflow-wrap: anywhere;
}
.pkd-toc a:hover { color: var(--pkd-text); }
.pkd-toc a[aria-current] { border-color: var(--pkd-accent); color: var(--pkd-accent); }
@media (width < 860px) { .pkd-toc.pkd-side { display: none; } }
`;
