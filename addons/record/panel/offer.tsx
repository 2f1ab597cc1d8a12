import { type RefObject, useEffect, useRef, useState } from 'react';
import { SaveForm } from '../../api/manager/save/save-form.tsx';
import { useSaveTarget } from '../../api/manager/save/use-save-target.ts';
import type { Recording } from '../protocol.ts';
import { INTO_VIEW } from './code-view.tsx';
import { printFunction, printSource } from './print-source.ts';

interface Props {
  recording: Recording;
  hasPlay: boolean;
  /** The code as it is drawn. */
  code: RefObject<HTMLElement | null>;
  onSaved(): void;
}

/** What can be done with a recording that has passed. */
export function Offer({ recording, hasPlay, code, onSaved }: Props) {
  const target = useSaveTarget();
  const [copyLabel, setCopyLabel] = useState('Copy code');
  const { play, afterPlay } = recording;
  const { imports, spies } = play;
  const box = useRef<HTMLDivElement>(null);
  // The panel has followed the newest line.
  useEffect(() => void box.current?.scrollIntoView(INTO_VIEW), []);
  async function copy() {
    const { before, body, after } = printSource(recording);
    try {
      await navigator.clipboard.writeText([...before, ...body, after, ''].join('\n'));
      setCopyLabel('Copied');
    } catch {
      // A page on plain HTTP has no clipboard API.
      if (code.current) getSelection()?.selectAllChildren(code.current);
      setCopyLabel(document.execCommand('copy') ? 'Copied' : 'Selected');
    }
  }
  return (
    <div ref={box} className="pkr-save">
      {target && (
        <SaveForm
          key={target.csfId}
          target={target}
          change={{
            changedArgs: true,
            play: { code: printFunction(play), imports, spies, replaces: hasPlay },
          }}
          label={hasPlay ? 'Replace its play function' : undefined}
          onlyAsNew={afterPlay}
          onSaved={onSaved}
        />
      )}
      <button type="button" className="pk-button" onClick={copy}>
        <span aria-live="polite">{copyLabel}</span>
      </button>
    </div>
  );
}
