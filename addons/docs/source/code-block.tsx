import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { Icon } from '../../api/manager/icon.tsx';
import { ICONS } from '../parts/icons.ts';
import { highlight } from './highlight.tsx';

interface Props {
  code: string;
  language?: string;
  dark?: boolean;
}

const LABELS = { idle: 'Copy', copied: 'Copied', selected: 'Selected' };
const LABEL_MS = 1500;

/** Highlighted code with a button that copies it. */
export function CodeBlock({ code, language, dark }: Props): ReactNode {
  const tokens = useMemo(() => highlight(code, language), [code, language]);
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
    <div className={`docblock-source sb-unstyled pkd-ui${dark ? ' pkd-dark' : ''}`}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <pre ref={text} tabIndex={0}>
        {tokens}
      </pre>
      <button type="button" className="pkd-button" onClick={copy}>
        <Icon path={state === 'copied' ? ICONS.done : ICONS.copy} />
        <span aria-live="polite">{LABELS[state]}</span>
      </button>
    </div>
  );
}
