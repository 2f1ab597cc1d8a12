import { isRecord, mustBe, readString } from './read-value.ts';
import type { Declarations, Look, Report } from './types.ts';

const DEFAULT_STYLES: Declarations = [['outline', '2px dashed #029cfd']];

const toProperty = (key: string) =>
  key.startsWith('--')
    ? key
    : key.replace(/^webkit(?=[A-Z])/, 'Webkit').replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`);

/** A bare number means pixels, unless the property takes a plain number, as in React. */
const withUnit = (property: string, value: number) =>
  property.startsWith('--') || globalThis.CSS?.supports(property, `${value}`) !== false
    ? `${value}`
    : `${value}px`;

function parseStyles(styles: unknown, name: string, report: Report): Declarations | undefined {
  if (!isRecord(styles)) {
    if (styles != null) report(mustBe(name, 'an object', styles));
    return undefined;
  }
  return Object.entries(styles).flatMap(([key, value]): Declarations => {
    const property = toProperty(key);
    if (typeof value === 'number') return [[property, withUnit(property, value)]];
    if (typeof value === 'string') return [[property, value.replace(/!important\s*$/i, '')]];
    if (value != null) report(mustBe(`${name}.${key}`, 'a string or a number', value));
    return [];
  });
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
