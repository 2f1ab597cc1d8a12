import { Channel } from 'previewkit/channel';
import {
  deepElementFromPoint,
  draw,
  drawSelectedElement,
  EVENTS,
  type Measurements,
  type MeasureParameters,
  measureElement,
  withMeasure,
} from 'previewkit/measure';
import type { Decorator } from 'previewkit/react';
import { expectTypeOf } from 'vitest';

const channel = new Channel();
channel.emit(EVENTS.REQUEST, '.card');
channel.emit(EVENTS.REQUEST, { selector: '.card', id: 1, show: false });
channel.emit(EVENTS.CLEAR);
// @ts-expect-error A request needs a selector.
channel.emit(EVENTS.REQUEST, { id: 1 });
channel.on(EVENTS.RESULT, ({ measurements, error }) => {
  if (error) expectTypeOf(error.message).toBeString();
  else expectTypeOf(measurements).toEqualTypeOf<Measurements>();
});

expectTypeOf(measureElement(document.body).quads.border[3].x).toBeNumber();
expectTypeOf(withMeasure).toExtend<Decorator>();
drawSelectedElement(deepElementFromPoint(0, 0));
draw((context) => context?.fillRect(0, 0, 1, 1));
export const scales: MeasureParameters[] = [
  { scale: '--space-' },
  { scale: [4, '1rem'] },
  { scale: { small: 4 } },
];
// @ts-expect-error There is no such unit.
export const parameters: MeasureParameters = { unit: 'em' };
