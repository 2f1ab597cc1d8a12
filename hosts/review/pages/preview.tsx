import type { Cause, Shot, StoryDiff } from '../../../stories/protocol/diff-report.ts';
import { findShot } from '../model/selection.ts';
import { Values } from '../parts/values.tsx';
import { Crops } from '../stage/crops.tsx';

export const PREVIEW_HEIGHT = 150;

export const hasPicture = (shot?: Shot): shot is Shot => !!(shot?.base ?? shot?.head);

export const hasSamePixels = ({ status, changedPixels }: Shot): boolean =>
  status === 'changed' && changedPixels === 0;

interface Props {
  story: StoryDiff;
  cause?: Cause;
  width: number;
  /** Whether to show the values in place of two pictures that are alike. */
  prefersValues?: boolean;
}

/** The body of a card. */
export function Preview({ story, cause, width, prefersValues }: Props) {
  const shot = findShot(story, cause?.id);
  if (hasPicture(shot) && !prefersValues)
    return <Crops shot={shot} cause={cause?.id} size={{ width, height: PREVIEW_HEIGHT }} />;
  return (
    <span className="rv-no-crops" style={{ height: PREVIEW_HEIGHT }}>
      {cause ? <Values cause={cause} /> : 'No picture was taken.'}
    </span>
  );
}
