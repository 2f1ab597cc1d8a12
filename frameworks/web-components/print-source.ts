import { readField } from '../../addons/api/read-field.ts';
import type { PrintedStory, PrintSource } from '../../stories/framework-runtime.ts';
import { createValuePrinter } from '../../stories/snippets/value-printer.ts';
import { printSource as printMarkup } from '../html/print-source.ts';
import { isRenderedElement, observes } from './render-element.ts';
import { type PrintedArg, printElement } from './snippets/print-element.ts';
import { printTemplate } from './snippets/print-template.ts';
import { isTemplate, type RenderTemplate } from './template.ts';

function listArgs(tag: string, { args, argTypes }: PrintedStory): PrintedArg[] {
  const { printValue } = createValuePrinter();
  const handlers = Object.values(argTypes).map((row) => readField(row, 'handler'));
  return Object.entries(args)
    .filter(([key, value]) => value !== undefined && !handlers.includes(key))
    .map(([key, value]) => {
      const dashed = key.replace(/[A-Z]/g, '-$&').toLowerCase();
      const guessed = [key, key.toLowerCase(), dashed].find((name) => observes(tag, name));
      const attribute = argTypes[key]?.attribute ?? guessed;
      return { key, value, code: printValue(value), attribute };
    });
}

export const createPrinter =
  (render?: RenderTemplate): PrintSource =>
  (output, story) => {
    const tag = String(story.component);
    if (isRenderedElement(output)) return printElement(tag, listArgs(tag, story), !!render);
    if (!render || !isTemplate(output)) return printMarkup(output, story);
    try {
      return printMarkup(printTemplate(output, render), story);
    } catch {
      // A directive of the project's needs a live element. The story then shows as it is written.
      return undefined;
    }
  };
