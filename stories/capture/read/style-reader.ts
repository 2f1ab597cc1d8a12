import type { Style } from '../../protocol/capture.ts';
import { listProperties, withPlainElement } from './css-facts.ts';

/**
 * For these, `getComputedStyle` gives the result of the layout. The computed value itself, such as
 * `auto`, stays the same where an element is merely moved or stretched.
 */
const LAID_OUT =
  /^(width|height|top|right|bottom|left|(margin|padding)-\w+|line-height|min-(width|height)|transform|(transform|perspective)-origin|grid-template-(columns|rows))$/;

/** A pseudo-element has no computed values to ask for, and these would follow from its layout. */
const OF_PSEUDO_LAYOUT = /^(transform|perspective)-origin$/;

function* listRules(rules: CSSRuleList): Generator<CSSRule> {
  for (const rule of rules) {
    yield rule;
    if (rule instanceof CSSGroupingRule && !(rule instanceof CSSStyleRule))
      yield* listRules(rule.cssRules);
  }
}

/** The text of each `@keyframes` rule that an element's root has, by its name. */
function readKeyframes(root: Document | ShadowRoot): Map<string, string> {
  const found = new Map<string, string>();
  for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) {
    // A sheet from another origin cannot be read.
    if (sheet.href && !sheet.href.startsWith(`${location.origin}/`)) continue;
    for (const rule of listRules(sheet.cssRules)) {
      if (rule instanceof CSSKeyframesRule)
        found.set(rule.name, [...rule.cssRules].map(({ cssText }) => cssText).join(' '));
    }
  }
  return found;
}

/** Reads computed styles, as far as they differ from the initial ones. */
export class StyleReader {
  readonly initial: Style = {};
  private readonly plain: string[];
  private readonly laidOut: string[];
  private keyframes = new WeakMap<Node, Map<string, string>>();

  constructor() {
    const all = listProperties();
    this.plain = all.filter((name) => !LAID_OUT.test(name));
    this.laidOut = all.filter((name) => LAID_OUT.test(name));
    this.initial = withPlainElement((element) => this.read(element, getComputedStyle(element)));
  }

  /** The page's stylesheets may have changed. */
  forgetRules(): void {
    this.keyframes = new WeakMap();
  }

  read(element: Element, computed: CSSStyleDeclaration, isPseudo = false): Style {
    const style: Style = {};
    const add = (name: string, value: string) => {
      if (value !== this.initial[name]) style[name] = value;
    };
    for (const name of this.plain) add(name, computed.getPropertyValue(name));
    const typed = isPseudo ? undefined : element.computedStyleMap();
    for (const name of this.laidOut) {
      if (typed) add(name, String(typed.get(name)));
      else if (!OF_PSEUDO_LAYOUT.test(name)) add(name, computed.getPropertyValue(name));
    }
    const names = style['animation-name'];
    if (names) style['animation-name'] = this.describeAnimations(element, names);
    return style;
  }

  /** What the animations do. Their names may be made up anew at each edit of their file. */
  private describeAnimations(element: Element, names: string): string {
    const root = element.getRootNode() as Document | ShadowRoot;
    const keyframes = this.keyframes.get(root) ?? readKeyframes(root);
    this.keyframes.set(root, keyframes);
    return names
      .split(', ')
      .map((name) => keyframes.get(name) ?? 'none')
      .join(', ');
  }
}
