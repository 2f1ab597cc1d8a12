import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Icon } from '../../api/manager/icon.tsx';
import { ICONS } from '../parts/icons.ts';

interface Props {
  code: string;
  buttonClass: string;
  /** The code as it is drawn. */
  children: ReactNode;
}

const LABELS = { idle: 'Copy', copied: 'Copied', selected: 'Selected' };
const LABEL_MS = 1500;

/** Code, and a button that copies it. */
export function Copyable({ code, buttonClass, children }: Props): ReactNode {
  const text = useRef<HTMLPreElement>(null);
  const [state, setState] = useState<keyof typeof LABELS>('idle');
  useEffect(() => {
    if (state === 'idle') return;
    const timer = setTimeout(() => setState('idle'), LABEL_MS);
    return () => clearTimeout(timer);
  }, [state]);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(code);
      setState('copied');
    } catch {
      // A page on plain HTTP has no clipboard API.
      if (text.current) getSelection()?.selectAllChildren(text.current);
      setState(document.execCommand('copy') ? 'copied' : 'selected');
    }
  };
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <pre ref={text} tabIndex={0}>
        {children}
      </pre>
      <button type="button" className={buttonClass} onClick={copy}>
        <Icon path={state === 'copied' ? ICONS.done : ICONS.copy} />
        <span aria-live="polite">{LABELS[state]}</span>
      </button>
    </>
  );
}
