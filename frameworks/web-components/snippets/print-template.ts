import { isObject, readField } from '../../../addons/api/read-field.ts';
import { createValuePrinter, MAX_SNIPPET_DEPTH } from '../../../stories/snippets/value-printer.ts';
import { isTemplate, type RenderTemplate, type Template } from '../template.ts';

/** The end of a template's text before a value that sets a property. */
const PROPERTY = /(?<=\s)\.([\w$]+)=(?=["']?$)/;
const PLACEHOLDER = / data-previewkit-(\d+)="[^"]*"/g;
/** The comments with which Lit marks the places of its values. */
const MARKS = /<!--(\?(lit\$\d+\$)?)?-->/g;

/**
 * The markup that a template makes. It is drawn once more, in a document where no element comes to
 * life. A property leaves no trace in markup, so it is printed as the template binds it.
 */
export function printTemplate(root: Template, render: RenderTemplate): string {
  const inert = document.implementation.createHTMLDocument();
  const { printValue } = createValuePrinter((value) => (isTemplate(value) ? 'html`…`' : undefined));
  const bindings: string[] = [];

  function copyTemplate(template: Template, depth: number): Template {
    const values = template.values.map((value) => copy(value, depth + 1));
    if (!template.strings) return { ...template, values };
    const strings = template.strings.map((text, index) =>
      text.replace(PROPERTY, (whole, name: string) => {
        if (index >= values.length) return whole;
        const given = template.values[index];
        // `ifDefined` and `live` pass their argument on, and `nothing` is a symbol.
        const value = readField(given, '_$litDirective$') ? (given as Template).values[0] : given;
        const isSet = value !== undefined && typeof value !== 'symbol';
        bindings.push(isSet ? ` .${name}=\${${printValue(value)}}` : '');
        values[index] = '';
        return `data-previewkit-${bindings.length - 1}=`;
      }),
    );
    return { ...template, strings: Object.assign(strings, { raw: strings }), values };
  }

  /** A value that can be drawn without any effect on the story. */
  function copy(value: unknown, depth: number): unknown {
    if (depth > MAX_SNIPPET_DEPTH) return undefined;
    if (value instanceof Node) return inert.importNode(value, true);
    if (Array.isArray(value)) return value.map((each) => copy(each, depth + 1));
    if (isTemplate(value)) return copyTemplate(value, depth);
    if (!isObject(value) || !value._$litDirective$) return value;
    // Such as `ref` and `until`, which would hold on to the copy.
    if (readField(readField(value._$litDirective$, 'prototype'), 'disconnected')) return undefined;
    const copyArgument = (each: unknown) =>
      typeof each === 'function'
        ? (...args: unknown[]) => copy(each(...args), depth + 1)
        : copy(each, depth + 1);
    return { ...value, values: (value.values as unknown[]).map(copyArgument) };
  }

  const container = inert.createElement('div');
  render(copyTemplate(root, 0), container, { creationScope: inert });
  return container.innerHTML
    .replace(MARKS, '')
    .replace(PLACEHOLDER, (whole, index: string) => bindings[Number(index)] ?? whole);
}
