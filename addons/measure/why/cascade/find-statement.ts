import { type Statement, scanStatements } from '../css/scan-statements.ts';
import type { Winner } from './cascade.ts';
import { isStyled, type StyledRule } from './index-rules.ts';

const MARK = '--previewkit-statement-';
const OF_THE_BOX = /margin|padding|gap|width|height|size|^flex|^all$|^--/;

interface Copy {
  text: string;
  statements: Statement[];
  rules: StyledRule[];
}

const copies = new WeakMap<CSSStyleSheet, Copy>();

const listStyled = (holder: CSSStyleSheet | CSSRule): StyledRule[] =>
  [...('cssRules' in holder ? holder.cssRules : [])].flatMap((rule) => [
    ...(isStyled(rule) ? [rule] : []),
    ...listStyled(rule),
  ]);

/**
 * Parses a sheet's text again, with a numbered mark after each declaration. The browser drops the
 * same rules from the copy as from the sheet, so the two line up.
 */
function createCopy(text: string): Copy {
  const statements = scanStatements(text);
  let [marked, from] = ['', 0];
  for (const [index, { name, start, end }] of statements.entries()) {
    // A constructed sheet takes no imports, and the browser would warn of them.
    if (name === '@import') marked += `${text.slice(from, start)}@layer imported`;
    else if (OF_THE_BOX.test(name)) marked += `${text.slice(from, end)};${MARK}${index}:0`;
    else continue;
    from = end;
  }
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(marked + text.slice(from));
  return { text, statements, rules: listStyled(sheet) };
}

function sets({ name, value }: Statement, longhand: string): boolean {
  if ([name, longhand].some((each) => each.startsWith('--'))) return name === longhand;
  const { style } = document.createElement('div');
  style.setProperty(name, value);
  return [...style].includes(longhand);
}

/** What tells a rule from its neighbours, as far as one longhand goes. */
const describe = (rule: StyledRule, name: string) =>
  [
    (rule as CSSStyleRule).selectorText,
    rule.style.getPropertyValue(name),
    rule.style.getPropertyPriority(name),
  ].join('\n');

/** The text of a sheet that a `<style>` holds. */
export const getSheetText = ({ href, ownerNode }: CSSStyleSheet): string | undefined =>
  (!href && ownerNode?.textContent) || undefined;

/** Finds a declaration in its sheet's text, unless a script has changed the rules since. */
export function findStatement({ rule, name, style }: Winner, text: string): Statement | undefined {
  if (!rule) return undefined;
  let copy = copies.get(rule.sheet);
  if (copy?.text !== text) copy = createCopy(text);
  copies.set(rule.sheet, copy);
  const { statements, rules } = copy;
  const own = listStyled(rule.sheet);
  const twin = own.length === rules.length ? rules[own.indexOf(rule.rule)] : undefined;
  if (!twin || describe(twin, name) !== describe(rule.rule, name)) return undefined;
  const isImportant = !!style.getPropertyPriority(name);
  return [...twin.style]
    .flatMap((each) => (each.startsWith(MARK) && statements[Number(each.slice(MARK.length))]) || [])
    .findLast((statement) => statement.isImportant === isImportant && sets(statement, name));
}
