import { isRecord } from '../../api/records.ts';
import { describe, mustBe, readString } from './read-value.ts';
import type { Declarations, Look, Report } from './types.ts';

const DEFAULT_STYLES: Declarations = [['outline', '2px dashed #029cfd']];

/** `backgroundColor` as `background-color`, and `webkitMask` as `-webkit-mask`. */
function toProperty(key: string): string {
  if (key.startsWith('--')) return key;
  return key
    .replace(/^webkit(?=[A-Z])/, 'Webkit')
    .replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** Where there is no browser to ask, everything counts as supported. */
const isSupported = (property: string, value: string) =>
  globalThis.CSS?.supports?.(property, value) !== false;

/** A bare number means pixels, unless the property takes a plain number, as in React. */
const withUnit = (property: string, value: number) =>
  property.startsWith('--') || isSupported(property, `${value}`) ? `${value}` : `${value}px`;

/** One browser's own property or value is no fault in another. */
const VENDOR_PREFIX = /^-?(webkit|moz|ms|o)-|[\s,(]-(webkit|moz|ms|o)-/i;

function parseDeclaration(key: string, given: unknown, name: string, report: Report): Declarations {
  if (typeof given !== 'string' && typeof given !== 'number') {
    report(mustBe(name, 'a string or a number', given));
    return [];
  }
  const property = toProperty(key);
  const value =
    typeof given === 'number' ? withUnit(property, given) : given.replace(/!important\s*$/i, '');
  if (isSupported(property, value)) return [[property, value]];
  if (VENDOR_PREFIX.test(property) || VENDOR_PREFIX.test(value)) return [];
  const isKnown = isSupported(property, 'initial');
  report(isKnown ? `${describe(given)} is no value for ${name}` : `${name} is no CSS property`);
  return [];
}

/** The declarations, or `undefined` when none are given or faults leave none. */
function parseStyles(styles: unknown, name: string, report: Report): Declarations | undefined {
  if (!isRecord(styles)) {
    if (styles != null) report(mustBe(name, 'an object', styles));
    return undefined;
  }
  const given = Object.entries(styles).filter(([, value]) => value != null && value !== '');
  const kept = given.flatMap(([key, value]) =>
    parseDeclaration(key, value, `${name}.${key}`, report),
  );
  // Custom properties alone draw nothing.
  const isLost =
    kept.length < given.length && kept.every(([property]) => property.startsWith('--'));
  return isLost ? undefined : kept;
}

/** Lets the browser parse the text, and keeps only the rules that it found to be keyframes. */
function parseKeyframes(value: unknown, report: Report): string[] {
  const text = readString(value, 'keyframes', report);
  if (!text?.trim() || !globalThis.CSSStyleSheet) return [];
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  const rules = [...sheet.cssRules];
  const kept = rules.filter((rule) => rule instanceof CSSKeyframesRule);
  // A constructed sheet drops @import without a trace.
  if (!kept.length || kept.length < rules.length || /@import\b/i.test(text)) {
    report('keyframes may hold only @keyframes rules');
  }
  return kept.map((rule) => rule.cssText);
}

export const parseLook = (payload: Record<string, unknown>, report: Report): Look => ({
  styles: parseStyles(payload.styles, 'styles', report) ?? DEFAULT_STYLES,
  hoverStyles: parseStyles(payload.hoverStyles, 'hoverStyles', report) ?? [],
  focusStyles: parseStyles(payload.focusStyles, 'focusStyles', report) ?? [],
  keyframes: parseKeyframes(payload.keyframes, report),
});
