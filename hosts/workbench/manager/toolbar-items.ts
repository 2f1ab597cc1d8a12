import { readToolbarItems } from '../browser/toolbar-values.ts';

function toItem(item: unknown) {
  const {
    value,
    title,
    right,
    type,
  }: Partial<Record<'value' | 'title' | 'right' | 'type', unknown>> =
    typeof item === 'object' && item ? item : { value: item };
  const isReset = type === 'reset';
  return {
    value: isReset ? undefined : value,
    title: String(title ?? (isReset ? 'Reset' : value)),
    note: typeof right === 'string' ? right : undefined,
    isReset,
  };
}

/** The `toolbar.items` of one of the project's `globalTypes`. */
export const listToolbarItems = (globalType: unknown): ReturnType<typeof toItem>[] =>
  readToolbarItems(globalType).map(toItem);
