import { capitalise, isAsciiIdentifier } from '../../../addons/api/text.ts';

/** A picture that needs no network. */
const IMAGE =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='64' height='64'/%3E";

export const NO_OP = '() => {}';

export const quote = (text: string): string =>
  `'${text.replace(/[\\']/g, '\\$&').replace(/\r?\n|\r/g, '\\n')}'`;

const printKey = (name: string) => (isAsciiIdentifier(name) ? name : quote(name));

export const printObject = (values: [string, string][]): string =>
  values.length
    ? `{ ${values.map(([name, value]) => `${printKey(name)}: ${value}`).join(', ')} }`
    : '{}';

const toWords = (name: string) => name.split(/(?=[A-Z])|[_-]/).map((word) => word.toLowerCase());

/** Text that suits a prop's name, as source code. */
export function guessText(name: string): string {
  const words = toWords(name);
  const has = (...wanted: string[]) => wanted.some((word) => words.includes(word));
  if (has('src', 'image', 'img', 'avatar', 'photo', 'logo')) return JSON.stringify(IMAGE);
  if (has('url', 'href', 'to', 'link', 'path')) return quote('/');
  if (has('email')) return quote('name@example.com');
  if (has('color', 'colour')) return quote('#4146d6');
  if (has('date') || words.at(-1) === 'at') return quote('2024-01-15');
  if (has('id')) return quote('1');
  if (name === 'children') return quote('Content');
  return quote(capitalise(words.join(' ')));
}

/** These are optional in nearly every component, and text in them would be wrong. */
export const LEFT_OUT = ['className', 'style', 'sx', 'ref', 'key', 'as', 'asChild', 'component'];

const NUMBER =
  /^(width|height|count|total|amount|price|duration|delay|zoom|scale|page|step|min|max|limit|level|depth|rating|progress|percent(age)?|radius|offset|x|y)$/;
const OFF = /^(disabled|loading|readOnly|checked|required|multiple|fullWidth|collapsed)$/;

export const isPlural = (name: string): boolean => /[^su]s$|^data$|List$/.test(name);

/** A value for a prop that has no type, from its name alone. */
export function guessValue(name: string): string | undefined {
  const words = toWords(name);
  const [first = '', ...more] = words;
  const last = words.at(-1) ?? '';
  if (LEFT_OUT.includes(name)) return undefined;
  if (more.length && ['on', 'set', 'handle', 'get', 'render'].includes(first)) return NO_OP;
  if (more.length && ['is', 'has', 'can', 'should', 'show'].includes(first)) return 'false';
  if (OFF.test(name)) return 'false';
  if (name === 'open' || name === 'visible') return 'true';
  if (last === 'ref') return '{ current: null }';
  if (last === 'index') return '0';
  if (NUMBER.test(last)) return '1';
  return isPlural(name) ? '[]' : guessText(name);
}
