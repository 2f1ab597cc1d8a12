import type { CauseKind } from '../../../stories/protocol/diff-report.ts';
import type { CauseStories } from '../model/groups.ts';
import { AcceptButton, CauseFacts, CauseName } from '../parts/cause-parts.tsx';
import { Values } from '../parts/values.tsx';

const KIND_NAMES: Record<CauseKind, string> = {
  error: 'Error',
  variable: 'Variable',
  style: 'Style',
  text: 'Text',
  image: 'Image',
  element: 'Element',
  attribute: 'Attribute',
  action: 'Action',
  console: 'Console',
  a11y: 'Accessibility',
  box: 'Box',
  pixels: 'Pixels',
  story: 'Story',
};

/** A cause with its whole values. With `href`, its name is a link. */
export function CauseDetails({ group, href }: { group: CauseStories; href?: string }) {
  const { cause } = group;
  const name = <CauseName cause={cause} />;
  return (
    <div className="rv-details">
      <span className="rv-kind">{KIND_NAMES[cause.kind]}</span>
      <div>
        {href ? <a href={href}>{name}</a> : name} <Values cause={cause} />{' '}
        <CauseFacts group={group} />
      </div>
      <AcceptButton causes={[cause]} />
    </div>
  );
}
