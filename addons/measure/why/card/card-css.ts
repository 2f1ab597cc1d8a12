import { LABEL_COLORS } from '../../canvas/colors.ts';
import { MARGIN } from './compute-place.ts';

const { margin, padding, gap, content } = LABEL_COLORS;

/** Dark on any page, like the tags and the list of keys. */
export const CARD_CSS = `
.pk-why {
  position: absolute; top: 0; left: 0; box-sizing: border-box; width: max-content;
  max-width: min(440px, 100% - ${2 * MARGIN}px); overflow: auto; overscroll-behavior: contain;
  border: 1px solid #ffffff40; border-radius: 6px; background: #1c2029; color: #c9ced8;
  color-scheme: dark; pointer-events: auto; overflow-wrap: anywhere;
  font: 11px/16px ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
}
.pk-why ul { margin: 0; padding: 0; list-style: none; }
.pk-why :is(header, li, p) { margin: 0; padding: 4px 9px; }
.pk-why :is(li, p) { border-top: 1px solid #ffffff1f; }
.pk-why :is(header, .pk-why-source) { display: flex; flex-wrap: wrap; gap: 0 16px; }
.pk-why :is(header, .pk-why-source) > :nth-child(2) { margin-left: auto; }
.pk-why b { font-weight: 600; color: #ffffff; }
.pk-why :is(p:not([class]), .pk-why-note) { font-family: ui-sans-serif, system-ui, sans-serif; }
.pk-why :is(.pk-why-note, [role="alert"]) { color: #ffb4ab; }
.pk-why-source { color: #a3abba; }
.pk-why [data-kind="margin"] { color: ${margin.fill}; }
.pk-why [data-kind="padding"] { color: ${padding.fill}; }
.pk-why [data-kind="gap"] { color: ${gap.fill}; }
.pk-why [data-kind="size"] { color: ${content.fill}; }
.pk-why button { all: unset; cursor: pointer; color: #9ecbff; }
.pk-why button:hover span { text-decoration: underline; }
.pk-why kbd {
  margin-left: 6px; padding: 0 4px; border: 1px solid #ffffff40; border-radius: 3px;
  font: inherit; font-weight: 700; color: #ffffff;
}
@media (pointer: coarse) {
  .pk-why button { margin-block: -4px; padding-block: 4px; }
  .pk-why kbd { display: none; }
}
`;
