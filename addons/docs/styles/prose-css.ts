/** In the page's text, and in no story or block. It adds no weight, so that any class of the project's wins. */
const IN = ':where(.sbdocs-content *):where(:not(.sb-unstyled, .sb-unstyled *))';
/** Holds a story, or a part that is to stay unstyled. That would inherit a font. */
const HOLDS_STORY = ':has(.sb-story, .sb-unstyled:not(.pkd-ui))';
const TEXT = `${IN}:where(:not(${HOLDS_STORY}))`;

/** The text of a page. Each rule has the weight of one tag, to hold against a project's reset. */
export const PROSE_CSS = `
:where(.sbdocs-content, ${HOLDS_STORY}${IN}) > :is(*, p)${TEXT} {
  color: var(--pkd-text); font-family: var(--pkd-font); font-size: 15px; line-height: 1.65; overflow-wrap: break-word;
}
${TEXT} > :is(p, ul, ol, li, table, th, td)${IN} { color: inherit; font: inherit; }
:is(h1, h2, h3, h4, h5, h6)${IN} {
  margin: 28px 0 8px; padding: 0; color: var(--pkd-text); font: 650 15px/1.3 var(--pkd-font);
  letter-spacing: -0.01em; overflow-wrap: break-word; scroll-margin-top: 20px;
}
h1${IN} { margin: 40px 0 12px; font-size: clamp(26px, 5vw, 32px); letter-spacing: -0.02em; }
h2${IN} { margin: 44px 0 12px; padding-bottom: 8px; border-bottom: 1px solid var(--pkd-border); font-size: 22px; }
h3${IN} { font-size: 18px; }
h6${IN} { color: var(--pkd-muted); font-size: 13px; }
:is(h1, h2, h3):where(.sbdocs-content > :first-child, .sbdocs-content > style:first-child + *) { margin-top: 0; }
.sb-anchor { scroll-margin-top: 20px; }
p.sbdocs-subtitle { margin-top: -4px; color: var(--pkd-muted); font-size: 18px; }
:is(p, ul, ol, dl, blockquote, details, pre)${IN} { max-width: none; margin: 12px 0; }
:is(ul, ol)${IN} { padding-left: 26px; list-style: revert; }
li${IN}, :is(ul, ol, p):where(li > *)${IN} { margin: 4px 0; }
li:where(:has(> input[type="checkbox"]))${IN} { list-style: none; }
input:where(li > [type="checkbox"])${IN} { margin: 0 4px 0 -20px; color-scheme: var(--pkd-scheme); }
a${IN} { color: var(--pkd-accent); text-decoration: none; }
a:where(:not([class]))${IN} { text-decoration: underline; text-underline-offset: 2px; }
a:where(:focus-visible)${IN} { outline: 2px solid var(--pkd-accent); outline-offset: 2px; }
a.pkd-anchor { margin-left: 6px; color: var(--pkd-muted); opacity: 0; }
a.pkd-anchor svg { display: inline; vertical-align: baseline; }
:hover > span > a.pkd-anchor { opacity: 1; }
:is(strong, b)${IN} { font-weight: 650; }
em${IN} { font-style: italic; }
:is(code, kbd)${IN} { padding: 2px 5px; border-radius: 4px; background: var(--pkd-hover); color: inherit; font: 0.87em var(--pkd-mono); }
kbd${IN} { border: 1px solid var(--pkd-border); border-bottom-width: 2px; }
pre${IN} { overflow: auto; font: 13px/1.6 var(--pkd-mono); }
code:where(pre > *)${IN} { padding: 0; background: none; }
blockquote${IN} { padding: 0 16px; border-left: 3px solid var(--pkd-border); }
blockquote${TEXT} { color: var(--pkd-muted); }
hr${IN} { margin: 28px 0; border: 0; border-top: 1px solid var(--pkd-border); }
img${IN} { max-width: 100%; }
img:where(.pkd-dark *)${IN} { border-radius: 3px; background: #ffffff; }
summary${IN} { cursor: pointer; }
.pkd-scroller { margin: 16px 0; overflow-x: auto; }
table${IN} { border-collapse: collapse; }
:is(th, td)${IN} { padding: 7px 14px; border: 1px solid var(--pkd-border); }
:is(th, td)${TEXT} { font-size: 14px; }
th${IN} { background: var(--pkd-surface); font-weight: 600; }
th:where(:not([align]))${IN} { text-align: left; }
.sr-only:where(.footnotes > *) { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
`;
