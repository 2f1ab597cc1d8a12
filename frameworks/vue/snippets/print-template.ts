import { indent, openTag } from '../../../stories/snippets/layout.ts';
import { isListener } from '../listeners.ts';
import { escapeText, MarkupPrinter, type SnippetArg, toModelDirective } from './print-markup.ts';

const ATTRIBUTE = /([^\s"'=<>/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|[^\s"'>]+))?/g;
/** A comment, an interpolation, or a start tag, with the indentation of a line that it starts. */
const PART =
  /<!--.*?-->|\{\{(.*?)\}\}|(^[ \t]*)?<([a-z][\w.:-]*)((?:"[^"]*"|'[^']*'|[^"'>])*?)(\/?)>/gims;
const DIRECTIVE = /^([:@#]|v-)/;
/** A string, which stays as it is, or a name that is no member and no key, with any `args.` before it. */
const NAME = /'[^']*'|"[^"]*"|(?<![\w$]|[^.]\.)(args\??\.)?([a-z_$][\w$]*)/gi;

function dedent(text: string): string {
  const lines = text.replace(/^\s*\n|\s+$/g, '').split(/\r?\n/);
  // The first line may start right after the backtick.
  const counted = /^\s*\n/.test(text) ? lines : lines.slice(1);
  const margin = Math.min(
    ...counted.filter((line) => line.trim()).map((line) => line.search(/\S/)),
  );
  return lines
    .map((line) => line.slice(Math.min(margin, Math.max(line.search(/\S/), 0))))
    .join('\n');
}

/** Whether the template names one of these keys of its `setup` or `data`, which no arg can fill. */
export function usesOwnState(template: string, keys: string[], args: SnippetArg[]): boolean {
  const own = keys.filter((key) => key !== 'args' && !args.some(({ name }) => name === key));
  const expressions = [...template.matchAll(PART)].flatMap(([, shown, , , text = '']) => [
    shown,
    ...[...text.matchAll(ATTRIBUTE)]
      .filter(([, key = '']) => DIRECTIVE.test(key))
      .map(([, , double, single]) => double ?? single),
  ]);
  return expressions.some((expression = '') =>
    [...expression.matchAll(NAME)].some(([, prefix, name = '']) => !prefix && own.includes(name)),
  );
}

/**
 * A story's template, with the values of its args in place of their names.
 * @param hasBareArgs Whether it can say `label` for `args.label`, as after `data: () => args`.
 */
export function printTemplate(template: string, args: SnippetArg[], hasBareArgs: boolean): string {
  const printer = new MarkupPrinter();
  const find = (name: string | undefined) => args.find((arg) => name && arg.name === name);
  /** The arg that an expression is, with nothing around it. */
  const findWhole = (expression: string) => {
    const [, prefix, name] = /^\s*(args\.)?([\w$]+)\s*$/.exec(expression) ?? [];
    return prefix || hasBareArgs ? find(name) : undefined;
  };
  const printAll = () =>
    `{\n${indent(args.map(({ name, code }) => (name ? `'${name}': ${code},` : `...${code},`)).join('\n'))}\n}`;
  const rename = (expression: string, isWritten = false) =>
    expression.replace(NAME, (all, prefix?: string, name?: string) => {
      if (!prefix && name === 'args') return printer.declare('args', printAll());
      if (!name || !(prefix || (hasBareArgs && find(name)))) return all;
      return printer.declare(name, find(name)?.code ?? 'undefined', isWritten);
    });

  function printAttribute([text, key = '', double, single]: RegExpExecArray, keys: string[]) {
    const expression = double ?? single;
    if (expression === undefined || !DIRECTIVE.test(key)) return [text];
    if (key === 'v-bind' && /^\s*(args|\$props)\s*$/.test(expression)) {
      const isWritten = (name = '') => keys.includes(name) || keys.includes(`:${name}`);
      const isModel = (name = '') => keys.includes(toModelDirective(name));
      const rest = args.filter(({ name }) => !isWritten(name) && !isModel(name));
      return printer.printAttributes(rest);
    }
    const arg = findWhole(expression);
    const [, bound] = /^(?:v-bind)?:([\w-]+)$/.exec(key) ?? [];
    if (bound && !isListener(bound) && (arg || /^\s*args\.[\w$]+\s*$/.test(expression)))
      return arg
        ? printer.printAttributes([{ name: bound, value: arg.value, code: arg.code }])
        : [];
    const mark = double === undefined ? "'" : '"';
    return [`${key}=${mark}${rename(expression, key.startsWith('v-model'))}${mark}`];
  }

  function printPart(all: string, shown?: string, margin = '', tag?: string, text = '', end = '') {
    if (shown !== undefined) {
      const { value } = findWhole(shown) ?? {};
      const isText = typeof value === 'string' || typeof value === 'number';
      return isText ? escapeText(String(value)) : `{{${rename(shown)}}}`;
    }
    if (!tag) return all;
    const written = [...text.matchAll(ATTRIBUTE)];
    const keys = written.map(([, key = '']) => key);
    const attributes = written.flatMap((each) => printAttribute(each, keys));
    if (attributes.join() === written.map(([each]) => each).join()) return all;
    const opening = openTag(tag, attributes, margin.length / 2 + 1);
    const closing = end && !opening.endsWith('\n') ? ' />' : `${end}>`;
    return margin + `${opening}${closing}`.replaceAll('\n', `\n${margin}`);
  }

  return printer.finish(dedent(template).replace(PART, printPart));
}
