import { useEffect, useRef } from 'react';
import type { PlayFailure } from '../../api/play-events.ts';
import type { PlayRun, Step } from '../play-run.ts';
import { FailureView } from './failure-view.tsx';
import { StatusIcon } from './status-icon.tsx';

type StepsByParent = Map<Step['parent'], Step[]>;
type Outcome = Pick<PlayRun, 'failure' | 'failedStep'>;

/** With `container`, a page that embeds the workbench stays where it is. */
const INTO_VIEW = { block: 'nearest', container: 'nearest' } as const;

const StepLine = ({ step: { label, status } }: { step: Step }) => (
  <div className="pkp-step" data-status={status}>
    <StatusIcon status={status} />
    <span>{label}</span>
  </div>
);

/** A step with its error below it. It scrolls into view once, as soon as the panel shows. */
function FailedStep({ step, failure }: { step: Step; failure: PlayFailure }) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = box.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      if (!element.offsetHeight) return;
      observer.disconnect();
      element.scrollIntoView(INTO_VIEW);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box} className="pkp-failed-step">
      <StepLine step={step} />
      <FailureView failure={failure} />
    </div>
  );
}

function Level({ parent, ...shared }: Outcome & { groups: StepsByParent; parent?: number }) {
  const { groups, failure, failedStep } = shared;
  const steps = groups.get(parent);
  if (!steps) return null;
  return (
    <ol className="pkp-steps" aria-label={parent ? undefined : 'Steps'}>
      {steps.map((step) => (
        <li key={step.id}>
          {failure && step.id === failedStep ? (
            <FailedStep step={step} failure={failure} />
          ) : (
            <StepLine step={step} />
          )}
          <Level {...shared} parent={step.id} />
        </li>
      ))}
    </ol>
  );
}

/** The steps so far, each inside the step that ran it. */
export function StepList({ steps, ...outcome }: Outcome & { steps: Step[] }) {
  const groups: StepsByParent = new Map();
  for (const step of steps) {
    if (!groups.has(step.parent)) groups.set(step.parent, []);
    groups.get(step.parent)?.push(step);
  }
  return <Level groups={groups} {...outcome} />;
}
