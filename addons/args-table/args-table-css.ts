import { INPUTS_CSS } from './inputs/inputs-css.ts';

/** The styles of the table and its inputs. They use the variables and classes of `THEME_CSS`. */
export const ARGS_TABLE_CSS = `
.pkt { container: pkt / inline-size; position: relative; }
.pkt > table { width: 100%; margin: 0; border-collapse: separate; border-spacing: 0; table-layout: fixed; font: inherit; color: inherit; }
.pkt [hidden] { display: none !important; }
.pkt > table > * > tr > * {
  padding: 11px 12px; border: 0; border-bottom: 1px solid var(--pk-border);
  text-align: left; vertical-align: top; line-height: 18px; overflow-wrap: anywhere;
}
.pkt > table > thead > tr > th {
  height: 33px; padding-block: 0; background: var(--pk-bg); color: var(--pk-muted);
  font-size: 12px; font-weight: 550; vertical-align: middle;
}
.pkt thead .pkt-name { width: clamp(140px, 24cqw, 260px); }
.pkt-expanded thead .pkt-name { width: clamp(120px, 18cqw, 220px); }
.pkt-expanded thead .pkt-default { width: 15cqw; }
.pkt-expanded thead .pkt-control { width: 33cqw; }
.pkt-row > .pkt-name { position: relative; font-weight: 600; }
.pkt > table .pkt-row > .pkt-control:not(.pkt-blank) { padding-block: 6px; }
.pkt > table > * > tr > .pkt-control { padding-right: 6px; }
.pkt-control > div { display: flex; align-items: flex-start; gap: 4px; }
.pkt thead .pkt-control > div { align-items: center; }
.pkt thead .pkt-control > div > span { flex: 1; max-width: 520px; }
.pkt-blank { color: var(--pk-muted); }
.pkt-required { margin-left: 2px; color: var(--pk-danger); cursor: help; }
.pkt-reset { position: relative; }
.pkt-row .pkt-reset { color: var(--pk-accent); }
.pkt-input:not(:has([aria-invalid="true"])) + .pkt-idle { color: var(--pk-muted); }
.pkt-input:not(:has([aria-invalid="true"])) + .pkt-idle:not(:focus) { visibility: hidden; }
.pkt-unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }

.pkt > table .pkt-group > th { padding: 0; }
.pkt-group button {
  display: flex; align-items: center; gap: 2px; width: 100%; min-height: max(30px, var(--pk-target)); margin: 0; padding: 0 7px; border: 0;
  background: none; color: var(--pk-muted); font: inherit; font-size: 12px; font-weight: 600; text-align: left; cursor: pointer;
}
.pkt-category button { background: var(--pk-surface); color: var(--pk-text); }
.pkt-group button:hover { background: var(--pk-hover); }
.pkt-group svg { flex: none; color: var(--pk-muted); }
.pkt-group [aria-expanded="true"] svg { rotate: 90deg; }

.pkt :is(code, pre) { border-radius: 4px; background: var(--pk-hover); color: inherit; font: 11.5px/16px var(--pk-mono); }
.pkt code { padding: 1px 4px; -webkit-box-decoration-break: clone; box-decoration-break: clone; }
.pkt pre { margin: 6px 0 0; padding: 6px 8px; white-space: pre-wrap; }
.pkt pre code { padding: 0; }
.pkt summary { color: var(--pk-muted); cursor: pointer; }
.pkt summary code { color: var(--pk-text); }
.pkt-type { display: flex; flex-wrap: wrap; gap: 4px; }
.pkt-link { margin: 0; padding: 0 2px; border: 0; background: none; color: var(--pk-accent); font: inherit; font-size: 12px; outline-offset: 0; cursor: pointer; }
.pkt-markdown:not(:last-child) { margin-bottom: 6px; }
.pkt-markdown :is(p, ul, ol, blockquote, table) { margin: 6px 0 0; font: inherit; }
.pkt .pkt-markdown > :first-child { margin-top: 0; }
.pkt-markdown :is(ul, ol) { padding-left: 20px; }
.pkt-markdown ul { list-style: disc; }
.pkt-markdown ol { list-style: decimal; }
.pkt-markdown blockquote { padding-left: 8px; border-left: 2px solid var(--pk-border); }
.pkt-markdown a { color: var(--pk-accent); text-decoration: underline; }
.pkt-markdown table { border-collapse: collapse; }
.pkt-markdown :is(th, td) { padding: 2px 6px; border: 1px solid var(--pk-border); }
${INPUTS_CSS}
@media (pointer: coarse) {
  .pkt > table .pkt-row > :is(.pkt-name, .pkt-description, .pkt-default, .pkt-blank) { padding-top: 15px; }
}
@container pkt (width < 600px) {
  .pkt > table, .pkt > table > * { display: block; }
  .pkt > table > * > tr { display: grid; grid-template-columns: 36% minmax(0, 1fr); border-bottom: 1px solid var(--pk-border); }
  .pkt > table > * > tr > * { border: 0; }
  .pkt > table > thead > tr > th { display: grid; align-items: center; }
  .pkt > table > thead > tr > :is(.pkt-name, .pkt-control) { width: auto; }
  .pkt > table .pkt-row > .pkt-name { padding-right: 0; }
  .pkt > table .pkt-group { display: grid; grid-template-columns: 100%; }
  .pkt-expanded > table > thead > tr > :is(.pkt-description, .pkt-default) { display: none; }
  .pkt-expanded thead .pkt-control > div { justify-content: flex-end; }
  .pkt-expanded thead .pkt-control > div > span { display: none; }
  .pkt-expanded > table .pkt-row { grid-template-columns: 100%; gap: 6px; padding-block: 10px; }
  .pkt.pkt-expanded > table > tbody > .pkt-row > :is(th, td) { padding-block: 0; }
  .pkt-expanded .pkt-row > :is(.pkt-blank, :empty) { display: none; }
  .pkt-row > .pkt-default::before { content: "Default "; color: var(--pk-muted); }
}
@container pkt (width < 420px) {
  .pkt:not(.pkt-expanded) .pkt-row:has(.pkt-json, [type="datetime-local"], [type="file"]) {
    grid-template-columns: 100%;
    > .pkt-name { padding-block: 10px 0; }
  }
}
`;
