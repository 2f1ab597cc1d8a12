import { measureElement } from '../measure-element.ts';
import { findBySelector } from '../pick/find-by-selector.ts';
import type { MeasureError, MeasureRequest, MeasureResult } from '../types.ts';
import { getInspector } from './inspector.ts';

const NO_SELECTOR: MeasureError = {
  reason: 'invalid-request',
  message: 'A measure request needs a selector, or an object with one as `selector`.',
};
const DISABLED: MeasureError = {
  reason: 'disabled',
  message: 'Measuring is turned off here by parameters.measure.disable.',
};

function findElement(selector: unknown): Element | MeasureError {
  if (typeof selector !== 'string') return NO_SELECTOR;
  return getInspector().settings.disabled ? DISABLED : findBySelector(selector);
}

/** Measures what a request names and shows it, or says why it cannot. */
export function answerRequest(request: string | MeasureRequest | undefined): MeasureResult {
  const fields: Partial<MeasureRequest> =
    typeof request === 'string' ? { selector: request } : (request ?? {});
  const { selector, id, show = true } = fields;
  const echo = {
    selector: typeof selector === 'string' ? selector : '',
    ...(id !== undefined && { id }),
  };
  const found = findElement(selector);
  if (!('nodeType' in found)) {
    return { ...echo, error: { ...found, message: `previewkit: ${found.message}` } };
  }
  const measurements = measureElement(found);
  if (show) getInspector().choose({ element: found });
  return { ...echo, measurements };
}
