import { toUnicodeEscapes } from '../../../addons/api/text.ts';
import { READY_REVIEW, type ReviewData } from '../review-files.ts';

/** In ASCII, since a host of CI artefacts may name any charset for a script. */
const printValue = (value: unknown) =>
  JSON.stringify(value).replace(/[\u007f-\uffff]/g, toUnicodeEscapes);

const printCall = (name: string, ...args: unknown[]) =>
  `${READY_REVIEW.global}.${name}(${args.map(printValue).join(', ')});\n`;

export const printDataScript = (data: ReviewData): string => printCall('start', data);

export const parseDataScript = (script: string): ReviewData =>
  JSON.parse(script.slice(script.indexOf('(') + 1, script.lastIndexOf(')')));

export const printLayoutScript = (name: string, boxes: unknown): string =>
  printCall('addLayout', name, boxes);
