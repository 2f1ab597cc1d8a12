/** The sidebar's heading. `--wb-plate` is only set where the project's theme is not the one in use. */
export const BRAND_CSS = `
.wb-brand { display: flex; flex: none; align-items: center; gap: 2px; min-height: 44px; padding: 0 8px 0 12px; }
.wb-brand h1 { flex: 1; margin: 0; font-size: 14px; font-weight: 650; }
.wb-brand h1, .wb-brand h1 > a { display: flex; align-items: center; gap: 8px; min-width: 0; }
:where(.wb-brand h1 > a) { border-radius: var(--pk-radius); color: inherit; text-decoration: none; }
.wb-title { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.wb-logo { display: flex; padding: 3px; border-radius: 6px; background: var(--wb-mark, #4146d6); color: var(--wb-on-mark, #fff); }
:where(.wb-own-logo) { min-width: 0; max-width: 150px; max-height: 100px; margin: 10px 0; object-fit: contain; }
:where(.wb-own-title) { min-width: 0; margin: 8px 0; overflow-wrap: anywhere; }
:where(.wb-own-title [data-block]) { display: block; }
:where(.wb-own-title :is(img, svg)) { max-width: 100%; max-height: 100px; vertical-align: middle; }
:where(.wb-own-logo, .wb-own-title) { background: var(--wb-plate); box-shadow: 0 0 0 4px var(--wb-plate); border-radius: 1px; }
:where(.wb-own-title) { color: var(--wb-on-plate, inherit); }
`;
