import { TOKEN_CSS } from '../source/token-css.ts';

export const BLOCKS_CSS = `
.sbdocs-preview, .docblock-source, .pkd-table, .docblock-typeset {
  margin: 16px 0 24px; border: 1px solid var(--pkd-border); border-radius: 8px;
}

/* The transform keeps a story's fixed elements inside its frame. */
:where(.docs-story) { position: relative; overflow: auto; padding: 24px 20px; border-radius: 7px 7px 0 0; background: var(--pkd-ground, #ffffff); transform: translateZ(0); }
.docs-story:last-child { border-radius: 7px; }
.docs-story.pkd-fullscreen { padding: 0; }
.docs-story.pkd-centered { display: flex; }
.docs-story.pkd-centered > * { margin: auto; }
:where(.sb-story:not(.docs-story *)) {
  margin-block: var(--pkd-ground-room, 0); padding: var(--pkd-ground-room, 0); border-radius: 8px; background: var(--pkd-ground, none);
}
:where(.pkd-dark .sb-story:not(.docs-story *)) { margin: 16px 0; padding: 16px; background: var(--pkd-ground, #ffffff); }
/* Its text has the colour of the project's body, so it gets that ground too, where that is dark. */
:where(.pkd-unstyled) { background: hsl(from var(--pkd-ground-color, #ffffff) h s l / calc(50 - l)); }
:where(.sb-story dialog[open][data-pkd-held]) { position: relative; inset: auto; translate: none; transform: none; }
.pkd-loading { min-width: 1px; min-height: 100px; }
.pkd-frame { display: block; width: 100%; border: 0; }
.pkd-bar { display: flex; flex-wrap: wrap; gap: 2px; padding: 4px; border-top: 1px solid var(--pkd-border); }
.pkd-bar .pkd-button.pkd-open { margin-left: auto; }

.docblock-source { position: relative; background: var(--pkd-surface); }
.sbdocs-preview .docblock-source { margin: 0; border-width: 1px 0 0; border-radius: 0 0 7px 7px; }
.docblock-source > pre {
  max-height: 640px; margin: 0; padding: 14px 84px 14px 16px; overflow: auto; border: 0; border-radius: inherit; background: none;
  color: inherit; font: 13px/1.6 var(--pkd-mono); font-variant-ligatures: none; white-space: pre; tab-size: 2; direction: ltr;
}
.docblock-source > pre span { font: inherit; }
/* The shadows cover the end of a long line that passes under it. */
.docblock-source > .pkd-button {
  position: absolute; top: 24px; right: 10px; translate: 0 -50%; background: var(--pkd-surface);
  box-shadow: 10px 0 var(--pkd-surface), -8px 0 6px var(--pkd-surface);
}
${TOKEN_CSS}
.pkd-table { --pk-font: var(--pkd-font); --pk-mono: var(--pkd-mono); color-scheme: var(--pkd-scheme); overflow: clip; }
.pkd-table .pkt { margin-bottom: -1px; }
.pkd-table .pkt > table > thead > tr > th { background: var(--pk-surface); }
.pkd-tabs { display: flex; overflow-x: auto; border-bottom: 1px solid var(--pk-border); }
.pkd-tabs button {
  flex: none; height: 36px; margin: 0; padding: 0 12px; border: 0; border-radius: 0; background: none;
  color: var(--pk-muted); font: inherit; font-weight: 550; cursor: pointer;
}
.pkd-tabs button[aria-selected="true"] { box-shadow: inset 0 -2px var(--pk-accent); color: var(--pk-accent); }

.docblock-colorpalette { display: grid; gap: 20px; margin: 20px 0 28px; }
.pkd-colors { display: flex; flex-wrap: wrap; gap: 8px 24px; overflow-wrap: anywhere; }
.pkd-colors > div { flex: 0 1 280px; }
.pkd-colors :is(strong, span) { display: block; }
.pkd-colors strong { font-weight: 600; }
.pkd-colors span { color: var(--pkd-muted); }
.pkd-colors ul { display: grid; flex: 1 1 280px; grid-template-columns: repeat(auto-fit, minmax(72px, 1fr)); gap: 8px; margin: 0; padding: 0; list-style: none; }
.pkd-colors li { margin: 0; font-size: 12px; }
.pkd-colors li span { font-family: var(--pkd-mono); }
.pkd-swatch { margin-bottom: 4px; border-radius: 6px; background: repeating-conic-gradient(#d5d8de 0 25%, #ffffff 0 50%) 0 0 / 12px 12px; overflow: hidden; outline: 1px solid var(--pkd-border); outline-offset: -1px; }
.pkd-swatch > div { height: 48px; }

.docblock-icongallery { display: grid; grid-template-columns: repeat(auto-fill, minmax(104px, 1fr)); gap: 16px 12px; margin: 20px 0 28px; }
.pkd-icon > div { display: grid; place-items: center; min-height: 64px; overflow: hidden; border: 1px solid var(--pkd-border); border-radius: 8px; background: var(--pkd-ground, #ffffff); }
:where(.pkd-icon > div > :is(svg, img):not([width], [height])) { width: 24px; height: 24px; }
.pkd-icon > span { display: block; margin-top: 6px; font-size: 12px; text-align: center; overflow-wrap: anywhere; }

.docblock-typeset { display: grid; gap: 12px; padding: 18px 20px; }
.docblock-typeset > div { display: flex; align-items: baseline; gap: 16px; min-width: 0; }
.docblock-typeset span { flex: none; min-width: 40px; color: var(--pkd-muted); font: 12px var(--pkd-mono); }
.docblock-typeset > div > div { overflow: hidden; line-height: 1.3; text-overflow: ellipsis; white-space: nowrap; }
`;
