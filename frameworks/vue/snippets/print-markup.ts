import { indent, printTag } from '../../../stories/snippets/layout.ts';
import { isListener } from '../listeners.ts';

/** An arg as a snippet needs it, from the page or from the story's file. */
export interface SnippetArg {
  /** There is none for a spread. */
  name?: string;
  /** It counts only where it is a string, a number, a boolean or unset. */
  value: unknown;
  readonly code: string;
  /** Its markup, if it fills a slot. `scope` is the pattern for the slot's props. */
  slot?: { children: string[]; scope?: string };
  /** Whether the component has an `update:` event for it. */
  isModel?: boolean;
}

export const escapeText = (text: string): string =>
  text
    .replace(/&(?=#?\w+;)/g, '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('{{', '&#123;&#123;');

export const toModelDirective = (prop: string): string =>
  prop === 'modelValue' ? 'v-model' : `v-model:${prop}`;

const toQuoted = (text: string) =>
  `"${text.replace(/&(?=#?\w+;)/g, '&amp;').replaceAll('"', '&quot;')}"`;

const RESERVED = /^(class|default|for|in|new|case|function|import|export|switch|with|ref|delete)$/;
/** A longer expression reads better in the script. */
const INLINE_LENGTH = 40;

/** Builds one single-file component: markup, and the variables that it needs. */
export class MarkupPrinter {
  private readonly variables = new Map<string, string>();
  private usesRef = false;

  /** Returns the variable's name, which is `wanted` where that can be one. */
  declare(wanted: string, code: string, isRef = false): string {
    const word = wanted.replace(/\W+(\w?)/g, (_all, letter: string) => letter.toUpperCase());
    const base = RESERVED.test(word) || !/^[a-z_]/i.test(word) ? `_${word}` : word;
    const value = isRef ? `ref(${code})` : code;
    let name = base;
    for (let count = 2; (this.variables.get(name) ?? value) !== value; count++) name = base + count;
    this.variables.set(name, value);
    this.usesRef ||= isRef;
    return name;
  }

  /** The arg's code where that fits in an attribute, and else a variable. */
  printExpression({ name = 'props', code }: SnippetArg): string {
    const isShort = code.length <= INLINE_LENGTH && !/["\n&]|}}|=>/.test(code);
    return isShort ? code : this.declare(name, code);
  }

  /** Listeners are left out, since in a story they only log. */
  printAttributes(args: SnippetArg[]): string[] {
    return args.flatMap((arg) => {
      const { name, value } = arg;
      if (name === undefined) return `v-bind="${this.printExpression(arg)}"`;
      if (arg.slot || value === undefined || isListener(name)) return [];
      if (arg.isModel) {
        const directive = toModelDirective(name);
        return `${directive}="${this.declare(name, arg.code, true)}"`;
      }
      if (value === true) return name;
      if (typeof value === 'string' && !value.includes('\n')) return `${name}=${toQuoted(value)}`;
      return `:${name}="${this.printExpression(arg)}"`;
    });
  }

  printElement(tag: string, args: SnippetArg[], depth = 1): string {
    const attributes = this.printAttributes(args);
    const children = args.flatMap(({ name, slot }) => {
      if (!slot?.children.length) return [];
      if (name === 'default' && !slot.scope) return slot.children;
      const directive = slot.scope ? `#${name}="${slot.scope}"` : `#${name}`;
      return printTag('template', [directive], slot.children, { depth: depth + 1 });
    });
    return printTag(tag, attributes, children, { depth });
  }

  /** The whole file. */
  finish(markup: string): string {
    const template = `<template>\n${indent(markup)}\n</template>`;
    if (!this.variables.size) return template;
    const script = [
      ...(this.usesRef ? ["import { ref } from 'vue';", ''] : []),
      ...[...this.variables].map(([name, code]) => `const ${name} = ${code};`),
    ];
    const text = script.join('\n').replaceAll('</script', '<\\/script');
    return `<script setup lang="ts">\n${text}\n</script>\n\n${template}`;
  }
}
