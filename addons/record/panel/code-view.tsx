import { Fragment, type Ref, useEffect, useRef } from 'react';
import { Icon } from '../../api/manager/icon.tsx';
import type { Recording } from '../protocol.ts';
import { printSource } from './print-source.ts';

const REMOVE_ICON = 'm4.5 4.5 7 7m0-7-7 7';
const STRING = /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")/;

/** With `container`, a page that embeds the workbench stays where it is. */
export const INTO_VIEW = { block: 'nearest', container: 'nearest' } as const;

interface Props {
  recording: Recording;
  boxRef: Ref<HTMLDivElement>;
  /** Without it, no line can be removed. */
  onRemove?(line: number): void;
}

const number = (texts: string[]) => texts.map((text, index) => ({ text, index }));

/** In a narrow panel, a line breaks before a method or after a bracket, and not inside a name. */
const Breakable = ({ text }: { text: string }) =>
  number(text.split(/(?<=\()(?=\w)|(?<=\))(?=\.)/)).map((part) => (
    <Fragment key={part.index}>
      {part.index > 0 && <wbr />}
      {part.text}
    </Fragment>
  ));

const Code = ({ text }: { text: string }) => (
  <code>
    {number(text.split(STRING)).map((part) => (
      <span key={part.index} className={part.index % 2 ? 'pkr-text' : undefined}>
        {part.index % 2 ? part.text : <Breakable text={part.text} />}
      </span>
    ))}
  </code>
);

const FrameLine = ({ text }: { text: string }) => (
  <div className="pkr-line" data-frame>
    <code>{text}</code>
  </div>
);

/** The code, a statement to a line. It keeps the newest line in view, or the one that failed. */
export function CodeView({ recording, boxRef, onRemove }: Props) {
  const { before, body, after } = printSource(recording);
  const { failure, status } = recording;
  const followed = status === 'recording' ? body.length - 1 : failure?.line;
  const followedLine = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (followed !== undefined) followedLine.current?.scrollIntoView(INTO_VIEW);
  }, [followed]);
  return (
    <div ref={boxRef} className="pkr-code">
      {before.map((text) => (
        <FrameLine key={text} text={text} />
      ))}
      {number(body).map(({ text, index }) => (
        <Fragment key={index}>
          <div
            ref={index === followed ? followedLine : undefined}
            className="pkr-line"
            data-failed={index === failure?.line}
          >
            <Code text={text} />
            {onRemove && (
              <button
                type="button"
                className="pk-button"
                aria-label={`Remove line ${index + 1}`}
                title="Remove this line, and check again"
                onClick={() => onRemove(index)}
              >
                <Icon path={REMOVE_ICON} />
              </button>
            )}
          </div>
          {index === failure?.line && <p className="pkr-problem">{failure.message}</p>}
        </Fragment>
      ))}
      <FrameLine text={after} />
    </div>
  );
}
