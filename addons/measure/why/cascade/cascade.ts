import { isDocument } from '../../../overlay/is-kind.ts';
import { type IndexedRule, indexRules, type Root, type RuleIndex } from './index-rules.ts';
import { matchRules } from './match-rules.ts';

/** The declaration that won. One with no rule is in the `style` attribute. */
export interface Winner {
  /** The longhand as it is declared: physical, logical, or `all`. */
  name: string;
  style: CSSStyleDeclaration;
  rule?: IndexedRule;
  selector?: string;
}

interface Candidate extends Winner {
  isSure: boolean;
  /** Importance, tree, attribute, layer, specificity, scope and order. The first difference decides. */
  rank: number[];
}

/** `none` if no rule of the page declares a property, and `unknown` if we cannot tell which wins. */
export type Outcome = Winner | 'none' | 'unknown';

const listOuterRoots = (root: Root): Root[] =>
  isDocument(root) ? [root] : [...listOuterRoots(root.host.getRootNode() as Root), root];

/** The trees whose rules can reach an element, from the outermost. */
function listRoots(element: Element): Root[] {
  const own = element.getRootNode() as Root;
  const roots = element.hasAttribute('part') ? listOuterRoots(own) : [own];
  for (let slot = element.assignedSlot; slot; slot = slot.assignedSlot)
    roots.push(slot.getRootNode() as Root);
  return element.shadowRoot ? [...roots, element.shadowRoot] : roots;
}

const findDifference = (a: Candidate, b: Candidate) =>
  a.rank.findIndex((value, index) => value !== b.rank[index]);

function decide(candidates: Candidate[]): Outcome {
  const [first] = candidates.sort((a, b) => {
    const at = findDifference(a, b);
    return (b.rank[at] ?? 0) - (a.rank[at] ?? 0);
  });
  if (!first) return 'none';
  // Between two scopes, the nearer root wins before order does, and we do not know the roots.
  const isNear = ({ rule }: Candidate) => rule?.isScoped && rule !== first.rule;
  const isTied = (other: Candidate) => findDifference(first, other) === first.rank.length - 1;
  const isOpen = candidates.some((other) => isNear(other) && isTied(other));
  return first.isSure && !isOpen ? first : 'unknown';
}

/** The page's cascade at one moment. It reads each tree's sheets once. */
export class Cascade {
  private readonly indexes = new Map<Root, RuleIndex>();

  /** The addresses of the sheets that may style an element, and that scripts cannot read. */
  listClosed(element: Element): string[] {
    return listRoots(element).flatMap((root) => this.getIndex(root).closed);
  }

  /** @param properties For each property, all the longhands that set it on this element. */
  findWinners(element: Element, properties: string[][]): Outcome[] {
    const roots = listRoots(element);
    const declared = properties.map((names) =>
      roots.flatMap((root, depth) =>
        names.flatMap((name) =>
          (this.getIndex(root).declarations.get(name) ?? []).map((it) => ({ ...it, name, depth })),
        ),
      ),
    );
    const matches = matchRules(element, new Set(declared.flat().map(({ rule }) => rule)));
    const { style: inline } = element as Partial<ElementCSSInlineStyle>;
    const ownDepth = roots.indexOf(element.getRootNode() as Root);
    const isClosed = this.listClosed(element).length > 0;
    // `!important` turns around the order of trees, and of layers.
    const getSign = (style: CSSStyleDeclaration, name: string) =>
      style.getPropertyPriority(name) ? -1 : 1;

    return properties.map((names, index) => {
      const candidates: Candidate[] = [];
      for (const { rule, order, name, depth } of declared[index] ?? []) {
        const match = matches.get(rule);
        if (!match) continue;
        const { style } = rule.rule;
        const sign = getSign(style, name);
        const within = [sign * rule.layer.rank, match.specificity, Number(rule.isScoped), order];
        candidates.push({
          name,
          style,
          rule,
          ...match,
          rank: [-sign, -sign * depth, 0, ...within],
        });
      }
      for (const [order, name] of [...(inline ?? [])].entries()) {
        if (!inline || !names.includes(name)) continue;
        const sign = getSign(inline, name);
        const rank = [-sign, -sign * ownDepth, 1, 0, 0, 0, order];
        candidates.push({ name, style: inline, isSure: true, rank });
      }
      const outcome = decide(candidates);
      // A closed sheet may hold an important rule, which only an important attribute is sure to beat.
      const isSafe =
        typeof outcome === 'object' &&
        !outcome.rule &&
        roots.length === 1 &&
        getSign(outcome.style, outcome.name) < 0;
      return isClosed && !isSafe ? 'unknown' : outcome;
    });
  }

  private getIndex(root: Root): RuleIndex {
    const index = this.indexes.get(root) ?? indexRules(root);
    this.indexes.set(root, index);
    return index;
  }
}
