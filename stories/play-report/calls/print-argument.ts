import { readField } from '../../../addons/api/read-field.ts';
import { cutText } from '../../../addons/api/text.ts';
import { isPlainObject } from '../../is-plain-object.ts';

const MAX_ARGUMENT_TEXT = 120;
const MAX_ELEMENT_TEXT = 32;
const MAX_ARGUMENT_MEMBERS = 5;
const MAX_ARGUMENT_DEPTH = 2;

/** Takes the passwords out of a text. */
type Hide = (text: string) => string;

/** The start of an element's text, with a space where one element's ends and the next one's begins. */
function readText(element: Element): string {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let text = '';
  while (text.length <= MAX_ELEMENT_TEXT && walker.nextNode()) {
    const { previousSibling, nodeValue } = walker.currentNode;
    text = `${text}${previousSibling instanceof Text ? '' : ' '}${nodeValue}`;
    text = text.replace(/\s+/g, ' ').trimStart();
  }
  return text.trim();
}

/** Its tag, and what a person would call it. Never its value. */
function printElement(element: Element, hide: Hide): string {
  const label = 'labels' in element && (element as HTMLInputElement).labels?.[0];
  const text = readText(label || element);
  const name = [
    element.getAttribute('aria-label'),
    text.length <= MAX_ELEMENT_TEXT && text,
    ...['alt', 'placeholder', 'data-testid'].map((each) => element.getAttribute(each)),
    text,
    element.getAttribute('id'),
  ].find(Boolean);
  return `<${element.localName}${name ? ` ${cutText(hide(name), MAX_ELEMENT_TEXT)}` : ''}>`;
}

function printFunction(fn: { name: string }): string {
  const getName = readField(fn, 'getMockName');
  return (typeof getName === 'function' ? String(getName.call(fn)) : fn.name) || '() => …';
}

function printMembers(value: object, hide: Hide, depth: number): string {
  const isList = Array.isArray(value);
  const keys = isList ? [...value.slice(0, MAX_ARGUMENT_MEMBERS + 1).keys()] : Object.keys(value);
  const shown = depth < MAX_ARGUMENT_DEPTH ? keys.slice(0, MAX_ARGUMENT_MEMBERS) : [];
  const members = shown.map((key) => {
    const { get, value: member } = Object.getOwnPropertyDescriptor(value, key) ?? {};
    return `${isList ? '' : `${key}: `}${get ? '…' : printArgument(member, hide, depth + 1)}`;
  });
  const text = [...members, ...(keys.length > shown.length ? ['…'] : [])].join(', ');
  return isList ? `[${text}]` : text ? `{ ${text} }` : '{}';
}

function printObject(value: object, hide: Hide, depth: number): string {
  if (value instanceof Element) return printElement(value, hide);
  if (value instanceof RegExp) return cutText(hide(String(value)), MAX_ARGUMENT_TEXT);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (Array.isArray(value) || isPlainObject(value)) return printMembers(value, hide, depth);
  const name: string = Object.getPrototypeOf(value).constructor.name;
  // What `expect.objectContaining` and its kin were given.
  const sample = 'asymmetricMatch' in value && Object.getOwnPropertyDescriptor(value, 'sample');
  if (!sample) return name;
  return `${value}(${sample.value === undefined ? '' : printArgument(sample.value, hide, depth)})`;
}

/** Any value as a short line. It calls no getter of a member, and never throws. */
export function printArgument(value: unknown, hide: Hide, depth = 0): string {
  try {
    if (typeof value === 'string') return JSON.stringify(cutText(hide(value), MAX_ARGUMENT_TEXT));
    if (typeof value === 'function') return printFunction(value);
    if (typeof value === 'object' && value) return printObject(value, hide, depth);
    return typeof value === 'bigint' ? `${value}n` : String(value);
  } catch {
    return '…';
  }
}
