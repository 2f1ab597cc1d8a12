/** The colours of highlighted code, on a docs page and in the Code panel. */
export const TOKEN_CSS = `
.pkd-t-tag, .pkd-t-function, .pkd-t-class-name, .pkd-t-selector, .pkd-t-title, .pkd-t-key { color: var(--pkd-name); }
.pkd-t-script, .pkd-t-plain-text, .pkd-t-interpolation { color: var(--pkd-text); }
.pkd-t-keyword, .pkd-t-attr-name, .pkd-t-property, .pkd-t-rule { color: var(--pkd-keyword); }
.pkd-t-string, .pkd-t-attr-value, .pkd-t-regex, .pkd-t-inserted { color: var(--pkd-string); }
.pkd-t-number, .pkd-t-boolean, .pkd-t-constant, .pkd-t-variable { color: var(--pkd-number); }
.pkd-t-comment, .pkd-t-punctuation, .pkd-t-operator { color: var(--pkd-muted); }
.pkd-t-deleted { color: var(--pkd-danger); }
`;
