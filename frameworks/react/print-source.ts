import { Fragment, isValidElement } from 'react';
import { createJsxPrinter } from '../../stories/snippets/print-jsx.ts';

export const printSource = createJsxPrinter({ Fragment, isValidElement });
