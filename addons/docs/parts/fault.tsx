import type { ReactNode } from 'react';

interface Props {
  heading: string;
  /** The file, with a line where that is known. */
  place?: string;
  error: unknown;
}

/** React's production build, which a project with no React borrows, gives only a number for these. */
const REACT_ERRORS: Record<string, string> = {
  31: 'React was given an object as a child. It can draw only text and its own elements.',
  130: 'An element is no React component. Check its import. A component of another framework needs a story.',
  321: 'A hook of React was called outside a React component.',
};

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { name, message } = error;
  const known = REACT_ERRORS[/^Minified React error #(\d+)/.exec(message)?.[1] ?? ''];
  return known ?? `${name === 'Error' ? '' : `${name}: `}${message.replace(/^previewkit: /, '')}`;
}

/** Takes the place of a part of the page that could not be shown. */
export const Fault = ({ heading, place, error }: Props): ReactNode => (
  <span className="pkd-fault pkd-ui sb-unstyled" role="alert">
    <strong>{heading}</strong>
    {place && <span className="pkd-place">{place}</span>}
    <span>{describe(error)}</span>
  </span>
);
