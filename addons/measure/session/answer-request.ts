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

/** Measures what a request names and shows it, or says why it cannot. */
export function answerRequest(request: string | MeasureRequest | undefined): MeasureResult {
  const {
    selector,
    id,
    show = true,
  }: Partial<MeasureRequest> = typeof request === 'string'
    ? { selector: request }
    : (request ?? {});
  const isValid = typeof selector === 'string';
  const echo = { selector: isValid ? selector : '', ...(id !== undefined && { id }) };
  const inspector = getInspector();
  const found = !isValid
    ? NO_SELECTOR
    : inspector.settings.disabled
      ? DISABLED
      : findBySelector(selector);
  if (!('nodeType' in found)) {
    return { ...echo, error: { ...found, message: `previewkit: ${found.message}` } };
  }
  const measurements = measureElement(found);
  if (show) inspector.choose({ element: found });
  return { ...echo, measurements };
}
