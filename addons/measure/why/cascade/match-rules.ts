import { adoptStyles } from '../../../api/adopt-styles.ts';
import { computeSpecificity } from '../css/compute-specificity.ts';
import type { IndexedRule } from './index-rules.ts';

export interface Match {
  /** The most specific of the rule's selectors that the element matches. */
  selector: string;
  specificity: number;
  /** If not, the rule may or may not apply. */
  isSure: boolean;
}

interface Trial {
  rule: IndexedRule;
  selector: string;
}

/** How a rule of another tree reaches an element. */
const CROSSING = /:host|::slotted|::part/;

/** Whether a selector matches. `ask` means that only the browser's own cascade can tell. */
function test(element: Element, { rule, selector }: Trial): boolean | 'ask' | 'unsure' {
  const open = rule.isUnsure ? 'unsure' : 'ask';
  if (rule.root !== element.getRootNode()) return CROSSING.test(selector) && open;
  // To `matches`, the element itself is the scope.
  if (rule.isScoped || /:scope|::part/.test(selector)) return open;
  try {
    if (!element.matches(selector)) return false;
  } catch {
    return 'unsure';
  }
  return rule.isUnsure || rule.wrappers.length > 0 ? open : true;
}

/**
 * Which of these apply to an element. For one read, each has a copy that sets only a custom property
 * of ours. That moves nothing, and is gone before any script or paint could see it.
 */
function askBrowser(element: Element, trials: Trial[]): Trial[] {
  if (trials.length === 0) return [];
  const toName = (index: number) => `--previewkit-applies-${index}`;
  const copies = trials.map(({ rule: { root, wrappers }, selector }, index) => {
    const heads = [...wrappers, selector];
    return { root, css: `${heads.join('{')}{${toName(index)}:1${'}'.repeat(heads.length)}` };
  });
  const names = trials.map((_, index) => `@property ${toName(index)}{syntax:"*";inherits:false}`);
  const removers = [
    adoptStyles(element.ownerDocument, names.join('')),
    ...[...new Set(copies.map(({ root }) => root))].map((root) =>
      adoptStyles(root, copies.flatMap((copy) => (copy.root === root ? copy.css : [])).join('')),
    ),
  ];
  try {
    const style = getComputedStyle(element);
    return trials.filter((_, index) => style.getPropertyValue(toName(index)));
  } finally {
    for (const remove of removers) remove();
  }
}

/** Those of some rules that apply to an element, or that may. */
export function matchRules(
  element: Element,
  rules: Iterable<IndexedRule>,
): Map<IndexedRule, Match> {
  const matches = new Map<IndexedRule, Match>();
  const add = ({ rule, selector }: Trial, isSure: boolean) => {
    const specificity = computeSpecificity(selector);
    if (specificity > (matches.get(rule)?.specificity ?? -1))
      matches.set(rule, { selector, specificity, isSure });
  };
  const open: Trial[] = [];
  for (const rule of rules) {
    // Declarations that stand in a scope with no selector are for its root.
    for (const selector of rule.getSelectors?.() ?? (rule.isScoped ? [':where(:scope)'] : [])) {
      const trial = { rule, selector };
      const result = test(element, trial);
      if (result === 'ask') open.push(trial);
      else if (result) add(trial, result === true);
    }
  }
  for (const trial of askBrowser(element, open)) add(trial, true);
  return matches;
}
