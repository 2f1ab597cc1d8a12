import { toOneLine } from '../../../stories/protocol/describe-cause.ts';

/**
 * Lines that neither a terminal nor a CI service takes for commands. GitHub obeys `::error` at the
 * start of a line, and it, Azure and TeamCity obey `##[`, `##vso[` or `##teamcity[` anywhere.
 */
export const toLogText = (text: string): string =>
  text
    .split(/\r?\n/)
    .map((line) =>
      toOneLine(line)
        .replace(/^(\s*)::/, '$1\\::')
        .replace(/##(?=\w*\[)/g, '## '),
    )
    .join('\n');
