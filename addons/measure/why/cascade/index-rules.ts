import { replaceNesting, split } from '../css/split.ts';
import { Layer } from './layer.ts';

export type Root = Document | ShadowRoot;

/** A style rule, or the declarations that follow a nested rule. */
export type StyledRule = CSSRule & { style: CSSStyleDeclaration };

/** What surrounds a rule. */
interface Context {
  sheet: CSSStyleSheet;
  layer: Layer;
  /** Its selectors with their nesting resolved. They are worked out only for the rules that matter. */
  getSelectors?(): string[];
  /** The preludes of its `@container` and `@scope` rules, which no API can test. */
  wrappers: string[];
  /** The preludes of all its conditional rules, for people. */
  conditions: string[];
  isScoped: boolean;
  /** Whether it is under a condition that we cannot test at all. */
  isUnsure: boolean;
}

export interface IndexedRule extends Context {
  rule: StyledRule;
  root: Root;
}

export interface RuleIndex {
  /** By the name of a longhand, the rules that declare it. `order` counts declarations. */
  declarations: Map<string, { rule: IndexedRule; order: number }[]>;
  /** The addresses of the sheets whose rules are closed to scripts. */
  closed: string[];
}

/** These serve fonts and nothing that takes room, so their closed sheets cannot win. */
const FONT_SERVICES = [
  'fonts.googleapis.com/',
  'fonts.bunny.net/',
  'use.typekit.net/',
  'p.typekit.net/',
  'api.fontshare.com/',
  'rsms.me/inter/',
];

const isForFonts = (href: string) =>
  FONT_SERVICES.some((start) => href.replace(/^https?:\/\//, '').startsWith(start));

/** The rules with a block whose declarations never reach an element at rest. */
const IDLE = ['CSSKeyframesRule', 'CSSPageRule', 'CSSStartingStyleRule'];

/** `instanceof` fails for the rules of an iframe, and not each browser has each class. */
const getKind = (rule: CSSRule): string => Object.prototype.toString.call(rule).slice(8, -1);

export const isStyled = (rule: CSSRule): rule is StyledRule =>
  ['CSSStyleRule', 'CSSNestedDeclarations'].includes(getKind(rule));

function resolveSelectors(text: string, { getSelectors }: Context): string[] {
  // `&` cannot stand for a pseudo-element.
  const outer = getSelectors?.().filter((each) => !each.includes('::'));
  const parent = outer ? `:is(${outer.join(', ')})` : ':where(:scope)';
  return split(text, ',').map((each) => {
    const resolved = each.includes('&') ? replaceNesting(each, parent) : each;
    const isRelative = /^[>+~]/.test(each) || (outer && resolved === each);
    return isRelative ? `${parent} ${resolved}` : resolved;
  });
}

/** Reads the sheets of a document or shadow root, less what its media and `@supports` rule out. */
export function indexRules(root: Root): RuleIndex {
  const view = (root.ownerDocument ?? root).defaultView ?? window;
  const index: RuleIndex = { declarations: new Map(), closed: [] };
  const outermost = new Layer();
  let order = 0;
  const fits = ({ mediaText }: MediaList) => !mediaText || view.matchMedia(mediaText).matches;

  function add(styled: StyledRule, context: Context) {
    const rule = { ...context, rule: styled, root };
    for (const name of styled.style) {
      const list = index.declarations.get(name) ?? [];
      index.declarations.set(name, list);
      list.push({ rule, order: order++ });
    }
  }

  /** What a rule changes for those inside it, or nothing if they do not apply. */
  function enter(rule: CSSRule, context: Context): Partial<Context> | undefined {
    const kind = getKind(rule);
    const { conditionText } = rule as CSSConditionRule;
    const under = (name: string) => [...context.conditions, `@${name} ${conditionText}`];
    switch (kind) {
      case 'CSSStyleRule': {
        let selectors: string[] | undefined;
        const resolve = () => resolveSelectors((rule as CSSStyleRule).selectorText, context);
        return { getSelectors: () => (selectors ??= resolve()) };
      }
      case 'CSSMediaRule':
        return fits((rule as CSSMediaRule).media) ? { conditions: under('media') } : undefined;
      case 'CSSSupportsRule':
        return CSS.supports(conditionText) ? { conditions: under('supports') } : undefined;
      case 'CSSLayerBlockRule':
        return { layer: context.layer.enter((rule as CSSLayerBlockRule).name) };
      case 'CSSContainerRule': {
        const wrappers = [...context.wrappers, `@container ${conditionText}`];
        return { wrappers, conditions: under('container') };
      }
      case 'CSSScopeRule': {
        const { start, end } = rule as CSSScopeRule;
        const prelude = `@scope (${start})${end ? ` to (${end})` : ''}`;
        return {
          wrappers: [...context.wrappers, prelude],
          conditions: [...context.conditions, prelude],
          getSelectors: undefined,
          isScoped: true,
          // Such a scope starts at its `<style>` or its outer rule, which a copy would not.
          isUnsure: context.isUnsure || !start || !!context.getSelectors,
        };
      }
      default:
        return IDLE.includes(kind) ? undefined : { isUnsure: true };
    }
  }

  function readImport(rule: CSSImportRule, context: Context) {
    const { styleSheet, media, layerName, supportsText } = rule;
    if (!fits(media) || (supportsText && !CSS.supports(supportsText))) return;
    const layer = typeof layerName === 'string' ? context.layer.enter(layerName) : context.layer;
    if (styleSheet) readSheet({ ...context, sheet: styleSheet, layer });
  }

  function readRules(rules: CSSRuleList, outer: Context) {
    let context = outer;
    for (const rule of rules) {
      const kind = getKind(rule);
      if (kind === 'CSSImportRule') readImport(rule as CSSImportRule, context);
      else if (kind === 'CSSNamespaceRule') context = { ...context, isUnsure: true };
      else if (kind === 'CSSLayerStatementRule')
        for (const name of (rule as CSSLayerStatementRule).nameList) context.layer.enter(name);
      else if (kind === 'CSSNestedDeclarations') add(rule as StyledRule, context);
      else if ('cssRules' in rule || isStyled(rule)) {
        const change = enter(rule, context);
        if (!change) continue;
        const inner = { ...context, ...change };
        if (isStyled(rule)) add(rule, inner);
        if ('cssRules' in rule) readRules(rule.cssRules as CSSRuleList, inner);
      }
    }
  }

  function readSheet(context: Context) {
    const { sheet } = context;
    if (sheet.disabled || !fits(sheet.media)) return;
    let rules: CSSRuleList;
    try {
      rules = sheet.cssRules;
    } catch {
      if (!isForFonts(sheet.href ?? '')) index.closed.push(sheet.href ?? '');
      return;
    }
    readRules(rules, context);
  }

  for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) {
    // Browsers do not say which of the sheets with a title is the chosen one.
    const isUnsure =
      !!sheet.title && [...root.styleSheets].some(({ title }) => title && title !== sheet.title);
    readSheet({ sheet, layer: outermost, wrappers: [], conditions: [], isScoped: false, isUnsure });
  }
  outermost.number();
  return index;
}
