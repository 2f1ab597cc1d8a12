import { once } from '../../logger/once.ts';
import type { Viewport, ViewportParameters } from './types.ts';

function toLength(value: unknown): string | undefined {
  const text = String(value);
  const length = /^\d+(\.\d+)?$/.test(text) ? `${text}px` : text;
  return CSS.supports('width', length) ? length : undefined;
}

function readOption(key: string, option: Partial<Viewport> | undefined): [string, Viewport][] {
  const [width, height] = [option?.styles?.width, option?.styles?.height ?? '100%'].map(toLength);
  if (option && width && height) {
    const name = String(option.name ?? key);
    return [[key, { name, styles: { width, height }, type: option.type }]];
  }
  once.warn(
    `previewkit: the viewport "${key}" is left out. It needs \`styles\` with a CSS width and height, such as { width: '375px', height: '667px' }.`,
  );
  return [];
}

/** The project's own viewports by key, or `undefined` if it has not listed any. */
export function readOptions(parameters: ViewportParameters): Map<string, Viewport> | undefined {
  const given = parameters.options ?? parameters.viewports;
  if (!given) return undefined;
  return new Map(Object.entries(given).flatMap(([key, option]) => readOption(key, option)));
}
