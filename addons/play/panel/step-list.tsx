import {
  type KeyboardEvent,
  type ReactNode,
  useCallback,
  useEffect,
  useRef,
  useState,
} from 'react';
import { useManagerApi } from '../../api/manager/hooks.ts';
import type { PlayRun } from '../play-run.ts';
import type { Calls, PlayCall } from '../protocol.ts';
import { CallLine } from './call-line.tsx';
import type { Row } from './compute-rows.ts';
import { FailureView } from './failure-view.tsx';
import { sendCommand } from './run-up-to.ts';
import { type Shown, StatusIcon } from './status-icon.tsx';

interface StepListProps extends Pick<Calls, 'pause' | 'failedCall'> {
  run: PlayRun;
  groups: Map<number | undefined, Row[]>;
}

/** With `container`, a page that embeds the workbench stays where it is. */
const INTO_VIEW = { block: 'nearest', container: 'nearest' } as const;

/** It scrolls into view once, as soon as the panel shows. */
function InView({ className, children }: { className: string; children: ReactNode }) {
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
    <div ref={box} className={className}>
      {children}
    </div>
  );
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const lines = [...event.currentTarget.querySelectorAll('.pkp-call')];
  const at = lines.findIndex((line) => line.contains(event.target as Node));
  const places: Record<string, number> = { ArrowUp: at - 1, ArrowDown: at + 1 };
  const next = { ...places, Home: 0, End: lines.length - 1 }[event.key];
  if (at < 0 || next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  lines[next]?.querySelector('button')?.focus();
}

/** Highlights the elements of the call that is pointed at, also once a run has reached it. */
function usePointing(calls: PlayCall[]) {
  const api = useManagerApi();
  const [pointed, setPointed] = useState<number>();
  const status = calls.find(({ id }) => id === pointed)?.status;
  useEffect(() => {
    if (!status) return;
    sendCommand(api, { type: 'point', call: pointed });
    return () => sendCommand(api, { type: 'point' });
  }, [api, pointed, status]);
  return setPointed;
}

/** The steps and calls so far, each inside the step that ran it. */
export function StepList({ run, groups, pause, failedCall }: StepListProps) {
  const { failure, failedStep } = run;
  const calls = [...groups.values()].flat().filter((row) => 'call' in row);
  const onPoint = usePointing(calls.flatMap(({ call, isAhead }) => (isAhead ? [] : call)));
  const [focused, setFocused] = useState<number>();
  const onFocus = useCallback(
    (id: number) => {
      setFocused(id);
      onPoint(id);
    },
    [onPoint],
  );
  const ids = calls.map(({ call }) => call.id);
  const tabStop =
    [focused, failedCall, pause?.call].find((id) => id && ids.includes(id)) ?? Math.min(...ids);

  const showCall = ({ status }: PlayCall): Shown => {
    if (status === 'failed') return run.status === 'passed' ? 'caught' : status;
    return status === 'running' && run.status !== 'running' ? 'unfinished' : status;
  };
  const withFailure = (line: ReactNode, isCause: boolean) =>
    failure && isCause ? (
      <InView className="pkp-failed">
        {line}
        <FailureView failure={failure} />
      </InView>
    ) : (
      line
    );

  function renderRow(row: Row): ReactNode {
    if ('step' in row) {
      const { id, label } = row.step;
      const own = pause && row.step.status === 'running' ? 'paused' : row.step.status;
      const status = row.isAhead ? 'waiting' : own;
      const line = (
        <div className="pkp-step" data-status={status}>
          <StatusIcon status={status} />
          <span>{label}</span>
        </div>
      );
      return (
        <li key={`step ${id}`}>
          {withFailure(line, !failedCall && id === failedStep)}
          {renderLevel(id)}
        </li>
      );
    }
    const { call, isAhead } = row;
    const side = pause?.call === call.id && pause.side;
    const mark = <InView className="pkp-pause">Paused here</InView>;
    const line = (
      <CallLine
        {...{ call, onPoint, onFocus }}
        status={isAhead ? 'waiting' : showCall(call)}
        isReached={!isAhead}
        isTabStop={call.id === tabStop}
      />
    );
    return (
      <li key={call.id}>
        {side === 'before' && mark}
        {withFailure(line, call.id === failedCall)}
        {side === 'after' && mark}
      </li>
    );
  }

  function renderLevel(parent?: number): ReactNode {
    const rows = groups.get(parent);
    const top = !parent && { 'aria-label': 'Steps', onKeyDown: moveFocus };
    return (
      rows && (
        <ol className="pkp-steps" {...top}>
          {rows.map(renderRow)}
        </ol>
      )
    );
  }

  return renderLevel();
}
