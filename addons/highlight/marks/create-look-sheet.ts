import type { Declarations, Look } from '../store/types.ts';

export interface LookSheet {
  /** Makes the sheet hold exactly these looks. Rules that stay are untouched, and keep animating. */
  update(looks: Look[]): void;
  /** The class that gives a mark one of those looks. */
  getClass(look: Look): string;
  remove(): void;
}

/** Holds the users' styles as one class for each distinct look, so a mark needs none of its own. */
export function createLookSheet(root: ShadowRoot): LookSheet {
  const sheet = new CSSStyleSheet();
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  const entries = new Map<string, { name: string; rules: CSSRule[] }>();
  const names = new WeakMap<Look, string>();
  let count = 0;

  const insert = (text: string) =>
    sheet.cssRules[sheet.insertRule(text, sheet.cssRules.length)] as CSSRule;

  /** Through `setProperty`, no value can reach beyond its own declaration. */
  function insertStyles(selector: string, declarations: Declarations): CSSRule[] {
    if (!declarations.length) return [];
    const rule = insert(`${selector} {}`) as CSSStyleRule;
    for (const [property, value] of declarations) rule.style.setProperty(property, value);
    return [rule];
  }

  function insertKeyframes(text: string): CSSRule[] {
    try {
      return [insert(text)];
    } catch {
      // A value that the source left open, such as a string, does not read back as one rule.
      return [];
    }
  }

  function add(key: string, look: Look) {
    const name = `look-${++count}`;
    const rules = [
      ...insertStyles(`.${name}`, look.styles),
      ...insertStyles(`.${name}[data-hover]`, look.hoverStyles),
      ...insertStyles(`.${name}[data-focus]`, look.focusStyles),
      ...look.keyframes.flatMap(insertKeyframes),
    ];
    entries.set(key, { name, rules });
    return name;
  }

  return {
    update(looks) {
      const stale = new Map(entries);
      for (const look of looks) {
        const key = JSON.stringify(look);
        stale.delete(key);
        names.set(look, entries.get(key)?.name ?? add(key, look));
      }
      const doomed = new Set([...stale.values()].flatMap(({ rules }) => rules));
      for (const key of stale.keys()) entries.delete(key);
      for (let index = sheet.cssRules.length - 1; index >= 0 && doomed.size > 0; index--) {
        if (doomed.delete(sheet.cssRules[index] as CSSRule)) sheet.deleteRule(index);
      }
    },
    getClass: (look) => names.get(look) ?? '',
    remove() {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
    },
  };
}
