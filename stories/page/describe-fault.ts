import type { ErrorReport } from '../../channel/events.ts';
import type { Catalog, Problem } from '../protocol/catalog.ts';
import { formatProblem } from '../protocol/format-problem.ts';
import { INIT_ADVICE } from '../protocol/init-advice.ts';
import { stripColors } from '../strip-colors.ts';
import type { Notice } from './notice.ts';

const MAX_FRAMES = 8;

export const describeProblem = (heading: string, { file, message, frame }: Problem): Notice => ({
  kind: 'error',
  heading,
  file,
  message,
  detail: frame,
});

export function describeError(heading: string, file: string, error: ErrorReport): Notice {
  // Without line numbers, which are those of the compiled code. The console has the mapped ones.
  const frames = (error.stack ?? '')
    .split('\n')
    .filter((line) => /:\d+:\d+\)?$/.test(line) && !/node_modules|\/deps\//.test(line))
    .map((line) =>
      line
        .trim()
        .replaceAll(location.origin, '')
        .replace(/(\?t=\d+)?:\d+:\d+/, ''),
    );
  return {
    kind: 'error',
    heading,
    file,
    message: stripColors(`${error.name}: ${error.message}`).replace(/^\w+: (?=previewkit: )/, ''),
    detail: frames.slice(0, MAX_FRAMES).join('\n'),
  };
}

/** Why there is no story to show. */
export function describeAbsence({ entries, problems, searched }: Catalog, id?: string): Notice {
  const broken = problems.filter(({ partial, stops }) => !partial && !stops);
  const list = broken.map(formatProblem).join('\n\n');
  if (!entries.size && !broken.length) {
    const message = 'No file that matches these patterns has a story:';
    const advice = `Add a file such as Button.stories.ts, or set “stories” in .storybook/main. ${INIT_ADVICE}`;
    return {
      kind: 'info',
      heading: 'No stories found',
      message,
      detail: searched.join('\n'),
      advice,
    };
  }
  if (!entries.size) {
    const message = 'These files could not be read:';
    return { kind: 'error', heading: 'No stories found', message, detail: list };
  }
  if (id === undefined) {
    const message = `Add a story's id to the address, such as ?id=${entries.keys().next().value}`;
    return { kind: 'info', heading: 'No story is selected', message };
  }
  const hint = list ? 'It may be in a file that could not be read:' : 'It may have been renamed.';
  const message = `No story has the id “${id}”. ${hint}`;
  return { kind: 'info', heading: 'Story not found', message, detail: list };
}
