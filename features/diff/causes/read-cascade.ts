import type { Protocol } from 'devtools-protocol';
import { removeClassHashes, removeScopes } from '../../../addons/api/source/remove-class-hashes.ts';
import { isGeneratedClass } from '../../../stories/protocol/capture.ts';
import type { MatchedStyles } from '../capture/capture-page.ts';
import { ORIGIN } from '../capture/site-browser.ts';
import type { Source } from '../finding.ts';
import type { LocateStyle } from '../sides/types.ts';
import type { Side } from '../take.ts';

export interface Declaration {
  name: string;
  value: string;
  isImportant: boolean;
  /** An element's own are those in its `style`, and in attributes such as `fill`. */
  origin: 'sheet' | 'element' | 'browser';
  /** There is none where a library made it up, since it then changes with the rule's content. */
  selector?: string;
  locate(): Source | undefined;
}

/** The declarations of an element, and then of each of its ancestors. In each list, the last wins. */
export type Cascade = Declaration[][];

/** In place of a tag: all pseudo-elements of an element, and all its parts. */
export const ANY_PSEUDO = '::';

type Level = Pick<
  Protocol.CSS.GetMatchedStylesForNodeResponse,
  'matchedCSSRules' | 'inlineStyle' | 'attributesStyle'
>;

const oneLine = (text: string) =>
  text
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/\( /g, '(')
    .replace(/ \)/g, ')')
    .trim();

function readSelector(
  { selectorList, nestingSelectors = [], media = [], containerQueries = [] }: Protocol.CSS.CSSRule,
  isFile: boolean,
) {
  const whole = nestingSelectors.reduce(
    (inner, outer) => (inner.includes('&') ? inner.replaceAll('&', outer) : `${outer} ${inner}`),
    selectorList.text,
  );
  const classes = [...removeScopes(whole).matchAll(/\.([\w-]+)/g)].map(([, name = '']) => name);
  if (!isFile && classes.some(isGeneratedClass)) return undefined;
  const conditions = [
    ...media.map(({ text }) => `@media ${text}`),
    ...containerQueries.map(({ text }) => `@container ${text}`),
  ];
  return removeClassHashes(oneLine([removeScopes(whole), ...conditions].join(' ')));
}

/** Puts what Chromium says of an element's rules in the order of the cascade. */
export function readCascade(
  { matched, parts, sheets }: MatchedStyles,
  tag: string,
  side: Side,
  locateStyle: LocateStyle,
): Cascade {
  const getPath = (id = '') => {
    const url = sheets.get(id);
    return url?.startsWith(`${ORIGIN}/`) ? decodeURI(new URL(url).pathname.slice(1)) : undefined;
  };

  function readStyle(
    style: Protocol.CSS.CSSStyle | undefined,
    rule?: Protocol.CSS.CSSRule,
  ): Declaration[] {
    const all = style?.cssProperties ?? [];
    // Those with no place in the source repeat a shorthand's parts.
    const written = all.some(({ range }) => range) ? all.filter(({ range }) => range) : all;
    const path = getPath(rule?.styleSheetId);
    const origin = rule ? (rule.origin === 'user-agent' ? 'browser' : 'sheet') : 'element';
    const selector = rule && readSelector(rule, !!path);
    return written
      .filter(({ disabled, parsedOk }) => !disabled && parsedOk !== false)
      .map(({ name, value, important = false, range }) => ({
        name: name.startsWith('--') ? name : name.toLowerCase(),
        value: removeClassHashes(oneLine(value).replace(/ ?!important$/, '')),
        isImportant: important,
        origin,
        selector,
        locate() {
          const place = path && range && locateStyle(path, range.startLine, range.startColumn);
          return place
            ? { ...place, side, lineCount: range.endLine - range.startLine + 1 }
            : undefined;
        },
      }));
  }

  function readLevel({ matchedCSSRules = [], attributesStyle, inlineStyle }: Level): Declaration[] {
    const fromRules = matchedCSSRules.flatMap(({ rule }) => readStyle(rule.style, rule));
    const all = [
      ...fromRules.filter(({ origin }) => origin === 'browser'),
      ...readStyle(attributesStyle),
      ...fromRules.filter(({ origin }) => origin !== 'browser'),
      ...readStyle(inlineStyle),
    ];
    return all.toSorted((one, other) => Number(one.isImportant) - Number(other.isImportant));
  }

  const levels: Level[] = [matched, ...(matched.inherited ?? [])];
  if (tag.startsWith('::')) {
    const all = (matched.pseudoElements ?? []).map(({ pseudoType, matches }) => ({
      name: `::${pseudoType}`,
      matches,
    }));
    const isWanted =
      tag === ANY_PSEUDO ? () => true : (name: string) => name.includes(tag.slice(2));
    const matchedCSSRules = [
      ...all.flatMap(({ name, matches }) => (isWanted(name) ? matches : [])),
      ...parts.filter(({ rule }) => isWanted(rule.selectorList.text)),
    ];
    levels.unshift({ matchedCSSRules });
  }
  return levels.map(readLevel);
}
