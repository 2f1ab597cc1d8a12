/** A page on paper, where nothing can be pressed or scrolled. */
export const PRINT_CSS = `
.pkd-toc.pkd-side, .pkd-bar, .pkd-button { display: none !important; }
html body:has(.pkd-page) { background: none; }
.pkd-page { display: block; min-height: 0; padding: 0; }
.docs-story, .sb-story, .pkd-swatch, .pkd-icon, .pkd-table tr { break-inside: avoid; print-color-adjust: exact; }
.docs-story { border-radius: 7px; }
.sb-anchor { break-inside: avoid; }
.sbdocs-content :is(h1, h2, h3, h4) { break-after: avoid; }
.docblock-source > pre { max-height: none; padding-right: 16px; white-space: pre-wrap; overflow-wrap: anywhere; }
.pkd-loading::before {
  content: "This story had not loaded. Print again to include it.";
  color: #5a6272; background: #ffffff; font: italic 13px/1.5 var(--pkd-font);
}
`;
