import type { ReactNode } from 'react';

interface Props {
  heading: string;
  /** The file, with a line where that is known. */
  place?: string;
  error: unknown;
}

const describe = (error: unknown) =>
  error instanceof Error
    ? `${error.name === 'Error' ? '' : `${error.name}: `}${error.message.replace(/^previewkit: /, '')}`
    : String(error);

/** Takes the place of a part of the page that could not be shown. */
export const Fault = ({ heading, place, error }: Props): ReactNode => (
  <span className="pkd-fault pkd-ui sb-unstyled" role="alert">
    <strong>{heading}</strong>
    {place && <span className="pkd-place">{place}</span>}
    <span>{describe(error)}</span>
  </span>
);
