import { isObject, readField } from '../../../../addons/api/read-field.ts';

/** What a rule is tested against. */
export interface Request {
  file: string;
  /** With its question mark, or empty. */
  query: string;
  issuer: string;
}

/** What a rule makes of a file: a component, its text or its address. */
export type Outcome = { loader: string; options: unknown } | 'source' | 'url';

const SVGR = /@svgr[\\/]webpack/;

function holds(condition: unknown, value: string): boolean {
  if (typeof condition === 'string') return value.startsWith(condition);
  if (condition instanceof RegExp) return value.search(condition) >= 0;
  if (typeof condition === 'function') return !!condition(value);
  if (Array.isArray(condition)) return condition.some((each) => holds(each, value));
  if (!isObject(condition)) return true;
  const { and = [], or, not } = condition;
  return (
    [and].flat().every((each) => holds(each, value)) &&
    holds(or, value) &&
    !(not && holds(not, value))
  );
}

const applies = (rule: Record<string, unknown>, { file, query, issuer }: Request) =>
  holds({ and: [rule.test, rule.include, rule.resource], not: rule.exclude }, file) &&
  holds(rule.resourceQuery, query) &&
  holds(rule.issuer, issuer);

function readOutcome(rule: Record<string, unknown>): Outcome | undefined {
  for (const use of [rule.use ?? rule].flat()) {
    const loader = String(typeof use === 'string' ? use : readField(use, 'loader'));
    if (SVGR.test(loader)) return { loader, options: readField(use, 'options') };
    if (loader.includes('raw-loader')) return 'source';
  }
  if (rule.type === 'asset/source') return 'source';
  return String(rule.type).startsWith('asset') ? 'url' : undefined;
}

/** What the last of webpack's rules that takes a file does with it, if that can be done here. */
export function findOutcome(rules: unknown[], request: Request): Outcome | undefined {
  const applying = rules.filter(isObject).filter((rule) => applies(rule, request));
  const outcomes = applying.map((rule) => {
    const first = [rule.oneOf ?? []]
      .flat()
      .find((each) => isObject(each) && applies(each, request));
    return first ? findOutcome([first], request) : readOutcome(rule);
  });
  return outcomes.findLast(Boolean);
}
