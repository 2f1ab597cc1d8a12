import { Fragment, isValidElement } from 'preact';
import { createJsxPrinter } from '../../stories/snippets/print-jsx.ts';

export const printSource = createJsxPrinter({ Fragment, isValidElement });
