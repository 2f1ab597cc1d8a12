import { compiler } from 'markdown-to-jsx/react';
import { createElement, isValidElement, type ReactNode } from 'react';
import { toCamelCase } from '../../../../addons/api/text.ts';

const SHAPES =
  'svg g path circle ellipse rect line polygon polyline defs linearGradient radialGradient stop clipPath mask text tspan';
const KEPT_TAGS = `b strong i em small sub sup code br img span ${SHAPES}`.split(' ');
/** A title is inside a heading and a link, which may hold neither blocks nor links. */
const BLOCK_TAGS = /^(div|p|h[1-6]|header|section)$/;
/** What these hold is no text for a reader. */
const DROPPED_TAGS = /^(script|style|template|iframe|object|noscript|title|desc|foreignobject)$/;
const DROPPED_PROPS = /^(on|ref$|dangerously|href$|xlink|children$)/i;

/** React spells SVG's `fill-rule` as `fillRule`. */
const toPropName = (name: string) => (/^(data|aria)-/.test(name) ? name : toCamelCase(name));

function createSafeElement(
  type: unknown,
  given: object | null,
  ...children: ReactNode[]
): ReactNode {
  const name = String(type).toLowerCase();
  if (DROPPED_TAGS.test(name)) return null;
  const tag = KEPT_TAGS.find((each) => each.toLowerCase() === name) ?? 'span';
  const props = Object.entries(given ?? {})
    .filter(([key]) => !DROPPED_PROPS.test(key))
    .map(([key, value]) => [toPropName(key), value]);
  if (BLOCK_TAGS.test(name)) props.push(['data-block', '']);
  const isEmpty = tag === 'img' || tag === 'br';
  return createElement(tag, Object.fromEntries(props), ...(isEmpty ? [] : children));
}

function listWords(node: ReactNode): string[] {
  if (Array.isArray(node)) return node.flatMap(listWords);
  if (!isValidElement<{ children?: ReactNode; alt?: string; 'data-block'?: string }>(node))
    return typeof node === 'string' ? [node] : [];
  const { children, alt } = node.props;
  const gap = node.type === 'br' || node.type === 'img' || 'data-block' in node.props ? ' ' : '';
  return [gap, ...listWords(children ?? alt), gap];
}

export interface Title {
  /** For the tab's name and a logo's `alt`. */
  text: string;
  /** Only if the title has HTML: its text, images and shapes with their styles, and nothing that runs. */
  markup?: ReactNode;
}

/** Reads a theme's `brandTitle`. The browser never parses it, so it works under Trusted Types. */
export function readTitle(title: unknown): Title {
  const line = typeof title === 'string' ? title.replace(/\s+/g, ' ').trim() : '';
  const hasTags = /<[a-z][^>]*>/i.test(line);
  if (!hasTags && !/&#?\w+;/.test(line)) return { text: line };
  const markup = compiler(line, {
    forceInline: true,
    disableAutoLink: true,
    tagfilter: false,
    createElement: createSafeElement,
  });
  const text = listWords(markup).join('').replace(/\s+/g, ' ').trim();
  return hasTags ? { text, markup } : { text };
}
