import { type CSSProperties, useState } from 'react';
import { toPictureUrl } from '../model/load-layout.ts';

interface Props {
  file: string;
  alt: string;
  className?: string;
  style?: CSSProperties;
}

/** Says so if its file is missing, since a blank would look like an empty story. */
export function PictureImage({ file, ...rest }: Props) {
  const [missing, setMissing] = useState<string>();
  if (missing === file) return <span className="rv-missing">{toPictureUrl(file)} is missing.</span>;
  return (
    // biome-ignore lint/a11y/useAltText: `rest` has it.
    <img
      key={file}
      src={toPictureUrl(file)}
      draggable={false}
      decoding="async"
      onError={() => setMissing(file)}
      {...rest}
    />
  );
}
