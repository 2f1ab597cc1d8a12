import type { Step } from '../play-run.ts';
import { StatusIcon } from './status-icon.tsx';

type StepsByParent = Map<Step['parent'], Step[]>;

function Level({ groups, parent }: { groups: StepsByParent; parent?: number }) {
  const steps = groups.get(parent);
  if (!steps) return null;
  return (
    <ol className="pkp-steps" aria-label={parent ? undefined : 'Steps'}>
      {steps.map(({ id, label, status }) => (
        <li key={id}>
          <div className="pkp-step" data-status={status}>
            <StatusIcon status={status} />
            <span>{label}</span>
          </div>
          <Level groups={groups} parent={id} />
        </li>
      ))}
    </ol>
  );
}

/** The steps so far, each inside the step that ran it. */
export function StepList({ steps }: { steps: Step[] }) {
  const groups: StepsByParent = new Map();
  for (const step of steps) {
    if (!groups.has(step.parent)) groups.set(step.parent, []);
    groups.get(step.parent)?.push(step);
  }
  return <Level groups={groups} />;
}
